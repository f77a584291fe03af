import type { Flag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { overlaps, type Span, textAt } from '../../../shared/text.ts';
import { englishGrammar, sourceGrammar } from '../terms/grammar.ts';
import { findSigns } from '../terms/signs.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { digitsOf, findNumerals, type Numeral, numbersInEnglishWords, numbersInHan } from './numerals.ts';
import { firstOfEach, type Pair } from './pair.ts';

const spanOf = ({ start, end }: Span) => ({ start, end });
const countOf = (numerals: readonly Numeral[], value: string) =>
  numerals.filter((each) => each.value === value).length;

/** The numerals of one side that the other lacks. A sign may be bare on one side and in brackets on the other. */
function lacking(own: readonly Numeral[], other: readonly Numeral[]): Numeral[] {
  const isSame = (a: Numeral, b: Numeral) =>
    a.bracketed && b.bracketed
      ? a.value === b.value
      : digitsOf(a).replace(/^0+\B/, '') === digitsOf(b).replace(/^0+\B/, '');
  const absent = own.filter((numeral) => !other.some((partner) => isSame(numeral, partner)));
  return firstOfEach(absent, ({ value }) => value);
}

const WORDING = {
  'reference-signs': {
    changed: (from: string, to: string) => msg('Sign {from} has become {to}.', { from, to }),
    missing: (sign: string) => msg('Sign {sign} is missing from the English.', { sign }),
    added: (sign: string) => msg('Sign {sign} is not in the source.', { sign }),
  },
  numbers: {
    changed: (from: string, to: string) => msg('The number {from} has become {to}.', { from, to }),
    missing: (number: string) => msg('The number {number} is missing from the English.', { number }),
    added: (number: string) => msg('The number {number} is not in the source.', { number }),
  },
};

function describe(rule: keyof typeof WORDING, pair: Pair, missing: Numeral[], added: Numeral[]): Flag[] {
  const wording = WORDING[rule];
  const flag = { rule, severity: rule === 'numbers' ? 'warning' : 'error' } as const;
  const shown = (text: string, numeral: Numeral) => textAt(text, numeral).normalize('NFKC');
  if (missing.length === 1 && added.length === 1) {
    const [from, to] = [shown(pair.source, missing[0]), shown(pair.target, added[0])];
    const places = { source: spanOf(missing[0]), target: spanOf(added[0]) };
    return [{ ...flag, ...places, subject: `${from} ${to}`, message: wording.changed(from, to) }];
  }
  return [
    ...missing.map((each) => ({
      ...flag,
      subject: each.value,
      source: spanOf(each),
      message: wording.missing(shown(pair.source, each)),
    })),
    ...added.map((each) => ({
      ...flag,
      subject: each.value,
      target: spanOf(each),
      message: wording.added(shown(pair.target, each)),
    })),
  ];
}

/** The words before a sign, nearest first, back to their article. */
function wordsBefore(target: string, { start }: Span): string[] {
  const words = /[\p{L} -]*$/u.exec(target.slice(Math.max(0, start - 80), start).replace(/ *\($/, ''))![0];
  return english
    .key(words)
    .split(/\b(?:the|an?|said|each) /)
    .at(-1)!
    .split(' ')
    .reverse();
}

/** How many words two names end with in common; half a word more where they are the same. */
function likeness(a: readonly string[], b: readonly string[]): number {
  const differs = a.findIndex((word, i) => !word || word !== b[i]);
  return differs < 0 ? a.length + (a.length === b.length ? 0.5 : 0) : differs;
}

/**
 * A sign that has taken the place of another. English repeats a sign more or less often than the source does, so it
 * takes two of three clues: it is there too often, the other too seldom, and it follows the other's name.
 */
function swappedSigns(
  { target: text }: Pair,
  source: readonly Numeral[],
  target: readonly Numeral[],
): Flag[] {
  const surplus = (value: string) => countOf(target, value) - countOf(source, value);
  const signs = target
    .filter(({ bracketed }) => bracketed)
    .map((sign) => ({ ...sign, name: wordsBefore(text, sign), surplus: surplus(sign.value) }));
  const isOnlyDifference =
    signs.every((sign) => Math.abs(sign.surplus) <= 1) &&
    firstOfEach(
      signs.filter((sign) => sign.surplus),
      ({ value }) => value,
    ).length === 2;
  const suspects = signs.flatMap((sign) => {
    const twins = signs.filter((other) => other !== sign && other.value === sign.value);
    const own = Math.max(0, ...twins.map(({ name }) => likeness(sign.name, name)));
    return signs.flatMap((meant) => {
      const lead = likeness(sign.name, meant.name) - own;
      const counts = Number(sign.surplus > 0) + Number(meant.surplus < 0);
      const isSwap =
        counts === 2
          ? lead > 0 || (isOnlyDifference && own < 1.5)
          : counts === 1 && twins.length > 0 && lead >= 1;
      return isSwap && meant.value !== sign.value ? [{ sign, meant, weight: lead + counts }] : [];
    });
  });
  const likeliest = suspects.sort((a, b) => b.weight - a.weight).at(0);
  if (!likeliest) return [];
  const [to, from] = [likeliest.sign, likeliest.meant].map((sign) => textAt(text, sign));
  const message = msg('Sign {to} may stand where {from} belongs.', { from, to });
  return [
    {
      rule: 'reference-signs',
      severity: 'error',
      subject: `${from} ${to}`,
      target: spanOf(likeliest.sign),
      message,
    },
  ];
}

/** Reference signs and numbers that are missing, added or changed. */
export function checkSignsAndNumbers(language: SourceLanguage, pair: Pair): Flag[] {
  const [source, target] = [findNumerals(pair.source), findNumerals(pair.target)];
  const [inWords, inHan] = [numbersInEnglishWords(pair.target), numbersInHan(pair.source)];
  const [absent, extra] = [lacking(source, target), lacking(target, source)];

  // Telling a bare sign from a quantity takes the taggers, so it is left until one is in doubt.
  const hasBare = (numerals: Numeral[]) => numerals.some(({ bracketed }) => !bracketed);
  const bareInSource = hasBare(absent)
    ? findSigns(sourceGrammar(language), language.tokenize(pair.source))
    : [];
  const bareInTarget = hasBare(extra) ? findSigns(englishGrammar, english.tokenize(pair.target)) : [];
  const isSignAmong = (groups: readonly Span[]) => (numeral: Numeral) =>
    numeral.bracketed || groups.some((group) => overlaps(group, numeral));
  const isTargetSign = isSignAmong(bareInTarget);
  // A number that is gone while a sign is there once too often has become that sign.
  const hasSurplus = target.some(
    ({ bracketed, value }) => bracketed && countOf(target, value) > countOf(source, value),
  );
  const isSourceSign = (numeral: Numeral) =>
    isSignAmong(bareInSource)(numeral) || (hasSurplus && /^[)）]/.test(pair.source.slice(numeral.end)));

  const missing = absent.filter(
    (numeral) =>
      isSourceSign(numeral) ||
      !(inWords.has(numeral.value) || inHan.some(({ digits }) => digits === numeral.value)),
  );
  const added = extra.filter(
    ({ bracketed, value }) => bracketed || !inHan.some((han) => han.value === value),
  );
  const signs = describe('reference-signs', pair, missing.filter(isSourceSign), added.filter(isTargetSign));
  return [
    ...(signs.length > 0 ? signs : swappedSigns(pair, source, target)),
    ...describe(
      'numbers',
      pair,
      missing.filter((numeral) => !isSourceSign(numeral)),
      added.filter((numeral) => !isTargetSign(numeral)),
    ),
  ];
}

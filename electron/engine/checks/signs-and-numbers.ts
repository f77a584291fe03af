import type { Flag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { overlaps, type Span, textAt } from '../../../shared/text.ts';
import { englishGrammar, sourceGrammar } from '../terms/grammar.ts';
import { findSigns } from '../terms/signs.ts';
import { NAME_OPENERS } from '../languages/en/determiners.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { firstOfEach, type Pair } from './pair.ts';
import { type CheckedNumeral, compareNumerals, isLettered } from './unmatched-numerals.ts';

const spanOf = ({ start, end }: Span) => ({ start, end });

/** How much oftener the English has a value than the source. */
function surplusOf(source: readonly CheckedNumeral[], target: readonly CheckedNumeral[]) {
  const [before, after] = [source, target].map((numerals) => Map.groupBy(numerals, ({ value }) => value));
  return (value: string) => (after.get(value)?.length ?? 0) - (before.get(value)?.length ?? 0);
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

function describe(
  rule: keyof typeof WORDING,
  pair: Pair,
  missing: CheckedNumeral[],
  added: CheckedNumeral[],
): Flag[] {
  const wording = WORDING[rule];
  const flag = { rule, severity: rule === 'numbers' ? 'warning' : 'error' } as const;
  const shown = (text: string, numeral: Span) => textAt(text, numeral).normalize('NFKC');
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

const NAME_OPENER = new RegExp(String.raw`\b(?:${[...NAME_OPENERS].join('|')}) `);

/** The words before a sign, nearest first, back to their article. */
function wordsBefore(target: string, { start }: Span): string[] {
  const words = /[\p{L} -]*$/u.exec(target.slice(Math.max(0, start - 80), start).replace(/ *\($/, ''))![0];
  return english.key(words).split(NAME_OPENER).at(-1)!.split(' ').reverse();
}

/** How many words two names end with in common; half a word more where they are the same. */
function likeness(a: readonly string[], b: readonly string[]): number {
  const differs = a.findIndex((word, i) => !word || word !== b[i]);
  return differs < 0 ? a.length + (a.length === b.length ? 0.5 : 0) : differs;
}

/** Signs further apart are not compared, which keeps the work linear. */
const SIGNS_APART = 80;

/**
 * A sign that has taken the place of another. English repeats a sign more or less often than the source does, so it
 * takes two of three clues: it is there too often, the other too seldom, and it follows the other's name.
 */
function swappedSigns(
  { target: text }: Pair,
  source: readonly CheckedNumeral[],
  target: readonly CheckedNumeral[],
): Flag[] {
  const [surplus, inSource] = [surplusOf(source, target), new Set(source.map(({ value }) => value))];
  const signs = target
    .filter((sign) => sign.bracketed && (!isLettered(sign) || inSource.has(sign.value)))
    .map((sign) => ({ ...sign, name: wordsBefore(text, sign), surplus: surplus(sign.value) }));
  const isOnlyDifference =
    signs.every((sign) => Math.abs(sign.surplus) <= 1) &&
    firstOfEach(
      signs.filter((sign) => sign.surplus),
      ({ value }) => value,
    ).length === 2;
  const suspects = signs.flatMap((sign, i) => {
    const nearby = signs.slice(Math.max(0, i - SIGNS_APART), i + SIGNS_APART);
    const twins = nearby.filter((other) => other !== sign && other.value === sign.value);
    const own = Math.max(0, ...twins.map(({ name }) => likeness(sign.name, name)));
    return nearby.flatMap((meant) => {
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

/** Bare signs whose digits the English has without their letter. A unit keeps its letter: 2h is "2 hours". */
function lostLetters(language: SourceLanguage, pair: Pair, source: readonly CheckedNumeral[]) {
  const written = new Set(
    english
      .key(pair.target)
      .replace(/(?<=\d) (?!an? |and )/g, '')
      .match(/\d+[a-z]?/g),
  );
  const lost = source.filter((numeral) => {
    const sign = english.key(textAt(pair.source, numeral));
    return !numeral.bracketed && /^\d+[a-z]$/.test(sign) && !written.has(sign);
  });
  if (lost.length === 0) return [];
  const signs = findSigns(sourceGrammar(language), language.tokenize(pair.source));
  return lost.filter((numeral) => signs.some((group) => overlaps(group, numeral)));
}

/** Reference signs and numbers that are missing, added or changed. */
export function checkSignsAndNumbers(language: SourceLanguage, pair: Pair): Flag[] {
  const { source, target, absent, extra, isSpelledInSource, isSpelledInTarget } = compareNumerals(pair);
  const surplus = surplusOf(source, target);

  // Telling a bare sign from a quantity, or (a) from an item of a list, takes the taggers: only when in doubt.
  const isSure = (numeral: CheckedNumeral) => numeral.bracketed && !isLettered(numeral);
  const inSource = absent.every(isSure)
    ? []
    : findSigns(sourceGrammar(language), language.tokenize(pair.source));
  const inTarget = extra.every(isSure) ? [] : findSigns(englishGrammar, english.tokenize(pair.target));
  const isSignAmong = (groups: readonly Span[]) => (numeral: CheckedNumeral) =>
    isSure(numeral) || groups.some((group) => overlaps(group, numeral));
  // A letter in brackets that takes the place of another is wrong wherever it stands: formula (I), (S)-lactate.
  const hasLostLetter = source.some((each) => each.bracketed && isLettered(each) && surplus(each.value) < 0);
  const isTargetSign = (numeral: CheckedNumeral) =>
    isSignAmong(inTarget)(numeral) || (hasLostLetter && numeral.bracketed);
  // A number that is gone while a sign is there once too often has become that sign.
  const hasSurplus = target.some((numeral) => isSure(numeral) && surplus(numeral.value) > 0);
  const isSourceSign = (numeral: CheckedNumeral) =>
    isSignAmong(inSource)(numeral) ||
    (hasSurplus && !isLettered(numeral) && /[)）]/.test(pair.source.charAt(numeral.end)));

  const missing = absent.filter(
    (numeral) => isSourceSign(numeral) || !(isLettered(numeral) || isSpelledInTarget(numeral)),
  );
  const hasLostSign =
    missing.some(isSourceSign) || source.some((each) => isLettered(each) && surplus(each.value) < 0);
  // English adds symbols of its own, as in "copper (Cu)", so new letters count only in the place of others.
  const added = extra.filter((numeral) =>
    isLettered(numeral)
      ? hasLostSign && isTargetSign(numeral)
      : numeral.bracketed || !isSpelledInSource(numeral),
  );
  const lostSigns = firstOfEach(
    [...missing.filter(isSourceSign), ...lostLetters(language, pair, source)],
    ({ value }) => value,
  );
  const signs = describe('reference-signs', pair, lostSigns, added.filter(isTargetSign));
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

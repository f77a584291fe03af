import type { Flag, SegmentFlag } from '../../../shared/checks.ts';
import { stripTags } from '../../../shared/markup.ts';
import { type Message, msg } from '../../../shared/message.ts';
import type { ClaimWording } from '../languages/common/claims.ts';
import { englishClaims, FULL_STOP, PRECEDING_CLAIMS } from '../languages/en/claims.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { checkAntecedents, type Translations } from './antecedents.ts';
import { spanOfMatch } from './pair.ts';
import { type Claim, firstGroup } from './sections.ts';

const MOST_CLAIMS = 1000;

/** "1 to 3 or 5" is 1, 2, 3 and 5. */
function expand({ rangeWords }: ClaimWording, list = ''): number[] {
  const range = new RegExp(String.raw`(\d+)\D*?(?:[-–~]|${rangeWords})\D*(\d+)|\d+`, 'g');
  const numbers = [...list.matchAll(range)].flatMap(([single, from = single, to = single]) =>
    Array.from({ length: Math.min(MOST_CLAIMS, Number(to) - Number(from) + 1) }, (_, i) => Number(from) + i),
  );
  return [...new Set(numbers)].sort((a, b) => a - b);
}

const sourceOf = (language: SourceLanguage, { segments }: Claim) =>
  language.key(segments.map(({ source }) => source).join('')).replace(language.claims.number, '');
const parentsOf = (language: SourceLanguage, claim: Claim) =>
  expand(language.claims, firstGroup(language.claims.reference.exec(sourceOf(language, claim))));
const isFinished = ({ segments }: Claim) => segments.every(({ target }) => target.trim());

function flag(
  segmentId: number,
  rule: Flag['rule'],
  message: Message,
  more: Partial<Flag> = {},
): SegmentFlag {
  return { segmentId, rule, severity: 'error', subject: JSON.stringify(message.values), message, ...more };
}

function checkNumber(
  { number, segments: [{ id, target }] }: Claim,
  previous: Claim | undefined,
): SegmentFlag[] {
  const flags: SegmentFlag[] = [];
  if (target.trim() && Number(firstGroup(englishClaims.number.exec(stripTags(target)))) !== number)
    flags.push(
      flag(
        id,
        'claim-number',
        msg('The English should start with the claim’s number, {number}.', { number }),
      ),
    );
  if (previous && number !== previous.number + 1) {
    const message = msg('Already in the source: claim {number} follows claim {previous}.', {
      number,
      previous: previous.number,
    });
    flags.push(flag(id, 'claim-number', message, { severity: 'warning' }));
  }
  return flags;
}

function checkOneSentence(language: SourceLanguage, claim: Claim): SegmentFlag[] {
  const { number, segments } = claim;
  const last = segments.at(-1)!;
  const isInSource = /。./.test(sourceOf(language, claim));
  const message = isInSource
    ? msg('Already in the source: claim {number} has more than one sentence.', { number })
    : msg('Claim {number} must be one sentence.', { number });
  const flags = segments.flatMap(({ id, target }) =>
    [...target.matchAll(FULL_STOP)]
      .filter(({ index }) => id !== last.id || /[\p{L}\d]/u.test(stripTags(target.slice(index))))
      .map((stop) =>
        flag(id, 'claim-sentence', message, {
          target: spanOfMatch(stop),
          severity: isInSource ? 'warning' : 'error',
        }),
      ),
  );
  if (isFinished(claim) && !stripTags(last.target).trimEnd().endsWith('.'))
    flags.push(
      flag(last.id, 'claim-sentence', msg('Claim {number} must end with a full stop.', { number }), {
        subject: 'end',
      }),
    );
  return flags;
}

function checkDependency(claim: Claim, parents: readonly number[]): SegmentFlag[] {
  const { number, segments } = claim;
  const flags: SegmentFlag[] = [];
  const later = parents.find((parent) => parent >= number);
  if (later !== undefined) {
    const message = msg(
      'Already in the source: claim {number} depends on claim {later}, which does not come before it.',
      { number, later },
    );
    flags.push(flag(segments[0].id, 'claim-dependency', message, { severity: 'warning' }));
  }
  const [reference] = segments.flatMap(({ id, target }) => {
    // The label "Claim 2" is no reference.
    const found = englishClaims.reference.exec(
      target.replace(englishClaims.number, (label) => ' '.repeat(label.length)),
    );
    return found ? [{ id, found }] : [];
  });
  const saysPreceding = segments.some(({ target }) => PRECEDING_CLAIMS.test(target));
  const preceding = saysPreceding && parents.length > 0 ? expand(englishClaims, `1-${number - 1}`) : [];
  const [source, target] = [parents, reference ? expand(englishClaims, reference.found[1]) : preceding].map(
    (list) => list.join(', ') || '–',
  );
  if (source !== target && (reference || isFinished(claim))) {
    const message = msg('Claim {number} depends on {source} in the source, and on {target} in the English.', {
      number,
      source,
      target,
    });
    const place = reference && spanOfMatch(reference.found);
    flags.push(flag(reference?.id ?? segments[0].id, 'claim-dependency', message, { target: place }));
  }
  return flags;
}

/** One sentence, numbers and dependencies as in the source, and an antecedent for every "the". */
export function checkClaims(language: SourceLanguage, claims: readonly Claim[], translations: Translations) {
  // What a claim builds on; undefined where some of that is missing or untranslated, and so cannot be judged.
  const lineages = new Map<number, Claim[] | undefined>();
  return claims.flatMap((claim, i) => {
    const parents = parentsOf(language, claim);
    const inherited = parents.map((parent) => lineages.get(parent));
    const ancestors = inherited.every((line) => line !== undefined)
      ? [...new Set(inherited.flat())]
      : undefined;
    lineages.set(claim.number, ancestors && isFinished(claim) ? [...ancestors, claim] : undefined);
    return [
      ...checkNumber(claim, claims[i - 1]),
      ...checkOneSentence(language, claim),
      ...checkDependency(claim, parents),
      ...(ancestors ? checkAntecedents(language, claim, ancestors, translations) : []),
    ];
  });
}

import type { Flag, SegmentFlag } from '../../../shared/checks.ts';
import { stripTags } from '../../../shared/markup.ts';
import { type Message, msg } from '../../../shared/message.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { checkAntecedents, type Translations } from './antecedents.ts';
import { spanOfMatch } from './pair.ts';
import { type Claim, firstGroup } from './sections.ts';

const ENGLISH_LABEL = /^\s*(?:[[(]?claim\s+(\d+)[\])]?\.?|(\d+)\s*[.)])(?!\d)/i;
const ENGLISH_REFERENCE = /\bclaims?\s+(\d+(?:(?:\s*(?:[-–~,]|to|through|or|and)\s*)+(?:claims?\s+)?\d+)*)/i;
const FULL_STOP =
  /(?<!^\s*\[?(?:claim )?\d+|\b(?:figs?|nos?|wt|vol|mol|approx|etc|e\.g|i\.e|[a-z]))\.(?=\s|$)/gi;
const RANGE = /(\d+)\D*?(?:[-–~至到]|to|through|から|乃至|ないし)\D*(\d+)|\d+/g;
const MOST_CLAIMS = 1000;

/** "1 to 3 or 5" is 1, 2, 3 and 5. */
function expand(list = ''): number[] {
  const numbers = [...list.matchAll(RANGE)].flatMap(([single, from = single, to = single]) =>
    Array.from({ length: Math.min(MOST_CLAIMS, Number(to) - Number(from) + 1) }, (_, i) => Number(from) + i),
  );
  return [...new Set(numbers)].sort((a, b) => a - b);
}

const sourceOf = (language: SourceLanguage, { segments }: Claim) =>
  language.key(segments.map(({ source }) => source).join('')).replace(language.drafting.claimNumber, '');
const parentsOf = (language: SourceLanguage, claim: Claim) =>
  expand(firstGroup(language.drafting.claimReference.exec(sourceOf(language, claim))));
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
  if (target.trim() && Number(firstGroup(ENGLISH_LABEL.exec(stripTags(target)))) !== number)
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
    const found = ENGLISH_REFERENCE.exec(target.replace(ENGLISH_LABEL, (label) => ' '.repeat(label.length)));
    return found ? [{ id, found }] : [];
  });
  const saysPreceding = segments.some(({ target }) => /\b(?:preceding|previous) claims?\b/i.test(target));
  const preceding = saysPreceding && parents.length > 0 ? expand(`1-${number - 1}`) : [];
  const [source, target] = [parents, reference ? expand(reference.found[1]) : preceding].map(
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

import { ABSTRACT_WORDS, countWords, type SegmentFlag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { textAt } from '../../../shared/text.ts';
import { englishGrammar } from '../terms/grammar.ts';
import { findPartNames, type PartName } from '../terms/part-names.ts';
import type { SignGroup } from '../terms/signs.ts';
import { NAME_OPENERS } from '../languages/en/determiners.ts';
import { findNumerals } from '../notation/numerals.ts';
import { english } from '../languages/en/index.ts';
import type { CheckedSegment, Pair } from './pair.ts';
import { phraseSearch } from '../matching/phrase-search.ts';

const AUTHORITY = { pct: 'PCT Rule 8.1', us: '37 CFR 1.72(b)' };
type Office = keyof typeof AUTHORITY;

function checkLength(segments: readonly CheckedSegment[], office: Office): SegmentFlag[] {
  const count = segments.reduce((sum, { target }) => sum + countWords(target), 0);
  const isFinished = segments.every(({ target }) => target.trim());
  const isLong = count > ABSTRACT_WORDS.most;
  if (!isLong && !(isFinished && count < ABSTRACT_WORDS.least)) return [];
  const values = { count, ...ABSTRACT_WORDS, authority: AUTHORITY[office] };
  const message = msg(
    'The abstract has {count, plural, one {# word} other {# words}}; aim for {least} to {most} ({authority}).',
    values,
  );
  const subject = isLong ? 'long' : 'short';
  return [{ segmentId: segments.at(-1)!.id, rule: 'abstract-length', severity: 'warning', subject, message }];
}

const LEAST_BARE_SIGNS = 3;

/**
 * "glycol 1000" and "R 1" look like signs. A bare number is one where the source has it in brackets, or where an
 * article opens its name and it is short or one of several.
 */
function bareSignsIn({ source, target }: Pair): SignGroup[] {
  const tokens = english.tokenize(target);
  const bracketed = new Set(
    findNumerals(english.fold(source).text).flatMap(({ value, list }) => (list ? value : [])),
  );
  const named = findPartNames(englishGrammar, tokens).filter(
    ({ group: { bracketed, from, start, signs } }) =>
      !bracketed &&
      /^[a-z]{3,}$/.test(tokens[from - 1].key) &&
      tokens[from - 1].end < start &&
      !signs[0].sign.endsWith('D'),
  );
  const isPart = ({ name }: PartName) => NAME_OPENERS.has(tokens[name.from - 1]?.key);
  const parts = new Set(named.filter(isPart));
  const signs = new Set([...parts].map(({ group }) => group.signs[0].sign));
  return named
    .filter(
      (each) =>
        bracketed.has(each.group.signs[0].sign) ||
        (parts.has(each) && (signs.size >= LEAST_BARE_SIGNS || each.group.signs[0].sign.length < 3)),
    )
    .map(({ group }) => group);
}

function checkWording(
  { id: segmentId, source, target }: CheckedSegment,
  phrases: readonly string[],
): SegmentFlag[] {
  const flag = { segmentId, severity: 'warning' } as const;
  const bareSigns = bareSignsIn({ source, target }).map(({ start, end }): SegmentFlag => {
    const sign = target.slice(start, end);
    const message = msg('In an abstract, sign {sign} belongs in parentheses.', { sign });
    return { ...flag, rule: 'abstract-signs', subject: sign, target: { start, end }, message };
  });
  const avoidable = phrases.flatMap(phraseSearch(target, (word) => word)).map((span): SegmentFlag => {
    const phrase = textAt(target, span);
    const message = msg('Avoid “{phrase}” in an abstract.', { phrase });
    return { ...flag, rule: 'abstract-phrases', subject: phrase.toLowerCase(), target: span, message };
  });
  return [...bareSigns, ...avoidable];
}

export const checkAbstract = (
  segments: readonly CheckedSegment[],
  office: Office,
  phrases: readonly string[],
) =>
  segments.length === 0
    ? []
    : [...checkLength(segments, office), ...segments.flatMap((segment) => checkWording(segment, phrases))];

import { ABSTRACT_WORDS, countWords, type SegmentFlag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { textAt } from '../../../shared/text.ts';
import { englishGrammar } from '../terms/grammar.ts';
import { findSigns } from '../terms/signs.ts';
import { english } from '../languages/en/index.ts';
import type { CheckedSegment } from './pair.ts';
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

function checkWording({ id: segmentId, target }: CheckedSegment, phrases: readonly string[]): SegmentFlag[] {
  const flag = { segmentId, severity: 'warning' } as const;
  const bareSigns = findSigns(englishGrammar, english.tokenize(target))
    .filter(({ bracketed }) => !bracketed)
    .map(({ start, end }): SegmentFlag => {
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

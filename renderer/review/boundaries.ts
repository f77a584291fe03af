import { stripTags } from '../../shared/markup.ts';
import type { Span } from '../../shared/text.ts';

/** A term with one end moved by a word, or as it is where that would leave the sentence or leave no word. */
export function moveBoundary(words: readonly Span[], term: Span, edge: keyof Span, step: -1 | 1): Span {
  const places = words.map((word) => word[edge]);
  const place = step === 1 ? places.find((at) => at > term[edge]) : places.findLast((at) => at < term[edge]);
  const moved = { ...term, [edge]: place ?? term[edge] };
  return moved.start < moved.end ? moved : term;
}

/** What a span of a sentence says, without the signs inside it. */
export function termText(sentence: string, { start, end }: Span, signs: readonly Span[]): string {
  const inside = signs.filter((sign) => start <= sign.start && sign.end <= end);
  const pieces = [...inside, { start: end }].map((sign, i) =>
    sentence.slice(inside[i - 1]?.end ?? start, sign.start),
  );
  return stripTags(pieces.join('')).replace(/\s+/g, ' ').trim();
}

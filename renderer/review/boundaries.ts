import type { Span } from '../../shared/text.ts';

/** A term with one end moved by a word, or as it is where that would leave the sentence or leave no word. */
export function moveBoundary(words: readonly Span[], term: Span, edge: keyof Span, step: -1 | 1): Span {
  const places = words.map((word) => word[edge]);
  const place = step === 1 ? places.find((at) => at > term[edge]) : places.findLast((at) => at < term[edge]);
  const moved = { ...term, [edge]: place ?? term[edge] };
  return moved.start < moved.end ? moved : term;
}

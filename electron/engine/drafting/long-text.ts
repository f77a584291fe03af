import { contains, type Span } from '../../../shared/text.ts';
import type { Token } from '../text/token.ts';

/** In tokens. A usual segment is one piece. */
const LONGEST_PIECE = 600;
const PAUSE = /^[,;、。]$/;

/** Where the piece that starts at `from` ends: at a pause, else at a particle, and if it can be helped in no term. */
function endOfPiece(tokens: readonly Token[], from: number, inTerms: ReadonlySet<number>): number {
  const last = from + LONGEST_PIECE;
  if (last >= tokens.length) return tokens.length;
  const places = Array.from({ length: LONGEST_PIECE / 2 }, (_, back) => last - back).filter(
    // A number may be one more sign of the name before it.
    (at) => !inTerms.has(tokens[at].start) && tokens[at].pos !== 'number',
  );
  return (
    places.find((at) => PAUSE.test(tokens[at - 1].key)) ??
    places.find((at) => tokens[at].pos === 'function') ??
    places.at(0) ??
    last
  );
}

/** A text of many pages in pieces, each with the `terms` inside it: choosing terms compares each with every other. */
export function inPieces<Term extends Span>(tokens: readonly Token[], terms: readonly Term[]) {
  if (tokens.length <= LONGEST_PIECE) return [{ tokens, terms }];
  const inTerms = new Set<number>();
  for (const { start, end } of terms) for (let at = start + 1; at < end; at++) inTerms.add(at);
  const pieces = [];
  for (let from = 0, to; from < tokens.length; from = to) {
    to = endOfPiece(tokens, from, inTerms);
    const span = { start: tokens[from].start, end: tokens[to - 1].end };
    pieces.push({ tokens: tokens.slice(from, to), terms: terms.filter((term) => contains(span, term)) });
  }
  return pieces;
}

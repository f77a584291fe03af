import type { Span } from '../../../shared/text.ts';
import type { Folder } from './fold.ts';

/** The least that a term is made of: a token, or a letter where no segmenter is wanted. */
export interface Keyed extends Span {
  key: string;
}

/** Terms by folded key. */
export interface TermIndex<Term> {
  /** Whether some term starts so. It may say yes to be safe. */
  startsKey(prefix: string): boolean;
  find(key: string): Term | undefined;
}

/** A term, and the pieces from `from` up to, but without, `to`. */
export interface Spotted<Term> extends Span {
  from: number;
  to: number;
  key: string;
  term: Term;
}

/** Every character is a piece, or all but those of a Latin word or a number, which no term may cut. */
const PIECES = { character: /\S/gu, word: /[a-z]+|\d+|\S/gu };

export function piecesOf(folder: Folder, text: string, unit: keyof typeof PIECES = 'word'): Keyed[] {
  const folded = folder.fold(text);
  return Array.from(folded.text.matchAll(PIECES[unit]), ({ 0: key, index }) => ({
    key,
    ...folded.original(index, index + key.length),
  }));
}

/** A key keeps only the spaces between Latin words. */
const isSpaced = (before: Keyed, next: Keyed) =>
  before.end < next.start && /[a-z\d]$/.test(before.key) && /^[a-z\d]/.test(next.key);

/** The terms that start at one piece and end by `limit`, shortest first. All that looks for source terms goes by this. */
export function termsFrom<Term>(
  pieces: readonly Keyed[],
  from: number,
  index: TermIndex<Term>,
  limit = pieces.length,
): Spotted<Term>[] {
  const found: Spotted<Term>[] = [];
  let key = '';
  for (let at = from; at < limit; at++) {
    key += at > from && isSpaced(pieces[at - 1], pieces[at]) ? ` ${pieces[at].key}` : pieces[at].key;
    if (!index.startsKey(key)) break;
    const term = index.find(key);
    if (term !== undefined)
      found.push({ start: pieces[from].start, end: pieces[at].end, from, to: at + 1, key, term });
  }
  return found;
}

/** Every place of every term, in order. They may overlap. */
export const spotTerms = <Term>(pieces: readonly Keyed[], index: TermIndex<Term>) =>
  pieces.flatMap((_, from) => termsFrom(pieces, from, index));

/** The longest term at each place, from the left, so that none overlap. */
export function longestTerms<Term>(pieces: readonly Keyed[], index: TermIndex<Term>): Spotted<Term>[] {
  const found: Spotted<Term>[] = [];
  for (let from = 0; from < pieces.length;) {
    const longest = termsFrom(pieces, from, index).at(-1);
    if (longest) found.push(longest);
    from = longest?.to ?? from + 1;
  }
  return found;
}

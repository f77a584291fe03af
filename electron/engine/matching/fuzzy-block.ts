import { bucketOf, buildPostings, type FeatureReader, type Postings } from './postings.ts';
import { frameOf, mix, toSymbols } from './symbols.ts';

/**
 * The sources of some neighbouring units, ready for fuzzy search. Rows are in order of length, so that those of a
 * matching length lie together in every list. The postings are of pairs of symbols.
 */
export interface FuzzyBlock extends Postings {
  /** All rows' symbols, end to end: a row has those from `offsets[row]` to `offsets[row + 1]`. */
  symbols: Uint16Array;
  offsets: Uint32Array;
  /** For each row, its place among the keys that the block was built from. */
  places: Uint16Array;
  frames: Int32Array;
  /** For each length, up to one more than the longest, the first row that is at least so long. */
  firstRows: Uint32Array;
}

const EDGE = 0;

/** Each pair of neighbours, the text's two edges included: one more than it has symbols. */
export const readPairs: FeatureReader = (symbols, add) => {
  let previous = EDGE;
  for (let i = 0; i <= symbols.length; i++) {
    const next = i < symbols.length ? symbols.charCodeAt(i) : EDGE;
    add(bucketOf(mix(mix(0, previous), next)));
    previous = next;
  }
};

/** `keys` has folded sources, and '' where a place has no unit. */
export function buildFuzzyBlock(keys: readonly string[]): FuzzyBlock {
  const unsorted = keys.map(toSymbols);
  const firstRows = new Uint32Array(
    unsorted.reduce((longest, { length }) => Math.max(longest, length), 0) + 2,
  );
  for (const { length } of unsorted) firstRows[length]++;
  for (let length = 1; length < firstRows.length; length++) firstRows[length] += firstRows[length - 1];
  const places = new Uint16Array(keys.length);
  unsorted.forEach(({ length }, place) => (places[--firstRows[length]] = place));

  const texts = Array.from(places, (place) => unsorted[place]);
  const offsets = new Uint32Array(keys.length + 1);
  texts.forEach((text, row) => (offsets[row + 1] = offsets[row] + text.length));
  const joined = texts.join('');
  const symbols = new Uint16Array(joined.length);
  for (let i = 0; i < joined.length; i++) symbols[i] = joined.charCodeAt(i);
  const frames = Int32Array.from(places, (place) => frameOf(keys[place], unsorted[place]));
  return { ...buildPostings(texts, readPairs), symbols, offsets, places, frames, firstRows };
}

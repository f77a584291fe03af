import { bucketOf, buildPostings, type FeatureReader, type Postings } from './postings.ts';
import { frameOf, mix, toSymbols } from './symbols.ts';

/** The sources of some neighbouring units, ready for fuzzy search. The postings are of pairs of symbols. */
export interface FuzzyBlock extends Postings {
  /** All rows' symbols, end to end: a row has those from `offsets[row]` to `offsets[row + 1]`. */
  symbols: Uint16Array;
  offsets: Uint32Array;
  frames: Int32Array;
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

/** `keys` has the folded source of each row, and '' where a row has no unit. */
export function buildFuzzyBlock(keys: readonly string[]): FuzzyBlock {
  const texts = keys.map(toSymbols);
  const offsets = new Uint32Array(keys.length + 1);
  texts.forEach((text, row) => (offsets[row + 1] = offsets[row] + text.length));
  const joined = texts.join('');
  const symbols = new Uint16Array(joined.length);
  for (let i = 0; i < joined.length; i++) symbols[i] = joined.charCodeAt(i);
  const frames = Int32Array.from(keys, (key, row) => frameOf(key, texts[row]));
  return { ...buildPostings(texts, readPairs), symbols, offsets, frames };
}

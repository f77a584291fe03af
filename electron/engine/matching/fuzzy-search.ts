import { Ruler } from './edit-distance.ts';
import { type FuzzyBlock, readPairs } from './fuzzy-block.ts';
import { frameOf, toSymbols } from './symbols.ts';

/** Row r of the block is the unit `firstId + r`. */
export interface Placed<Block> {
  firstId: number;
  block: Block;
}

export interface Hit {
  id: number;
  /** 0 to 100, by edit distance over symbols. */
  similarity: number;
}

export interface Search {
  /** The folded source. */
  key: string;
  /** 50 to 100. */
  threshold: number;
  limit: number;
}

/** The best hits so far; among equals, the newest. Blocks must come newest first. */
class Leaders {
  readonly hits: Hit[] = [];
  /** What a row of this block must score to enter. */
  threshold: number;
  readonly #ruler: Ruler;
  readonly #limit: number;

  constructor(query: string, threshold: number, limit: number) {
    this.#ruler = new Ruler(query);
    this.threshold = threshold;
    this.#limit = limit;
  }

  consider({ firstId, block: { symbols, offsets } }: Placed<FuzzyBlock>, row: number): void {
    const similarity = this.#ruler.score(symbols, offsets[row], offsets[row + 1], this.threshold);
    if (similarity < 0) return;
    const { hits } = this;
    hits.push({ id: firstId + row, similarity });
    hits.sort((a, b) => b.similarity - a.similarity || b.id - a.id).splice(this.#limit);
    if (hits.length === this.#limit) this.threshold = hits[this.#limit - 1].similarity;
  }
}

/** Measures every row. What `searchIndex` must agree with, and is timed against. */
export function scanAll(blocks: readonly Placed<FuzzyBlock>[], { key, threshold, limit }: Search): Hit[] {
  const query = toSymbols(key);
  if (!query) return [];
  const leaders = new Leaders(query, threshold, limit);
  for (const placed of blocks)
    for (let row = placed.block.frames.length - 1; row >= 0; row--) leaders.consider(placed, row);
  return leaders.hits;
}

/** An edit spoils at most two of the longer text's pairs; a match shares all the others with the query. */
const sharedPairs = (length: number, threshold: number) =>
  1 + Math.ceil((length * (2 * threshold - 100)) / 100);

const SAMPLED_BLOCKS = 3;
/** The share of the pairs that a match must have which are looked for among the query's rarer ones. */
const COUNTED_SHARE = 0.3;

/** The buckets of the query's pairs, commonest first, repeats included. */
function pairsByFrequency(blocks: readonly Placed<FuzzyBlock>[], query: string): number[] {
  const pairs: { bucket: number; frequency: number }[] = [];
  readPairs(query, (bucket) => {
    let frequency = 0;
    for (let i = 0; i < SAMPLED_BLOCKS; i++) {
      const { starts } = blocks[Math.floor(((i + 0.5) * blocks.length) / SAMPLED_BLOCKS)].block;
      frequency += starts[bucket + 1] - starts[bucket];
    }
    pairs.push({ bucket, frequency });
  });
  return pairs.sort((a, b) => b.frequency - a.frequency).map(({ bucket }) => bucket);
}

/** The same hits as `scanAll`, measuring only the rows that share enough of the query's rarer pairs. */
export function searchIndex(blocks: readonly Placed<FuzzyBlock>[], { key, threshold, limit }: Search): Hit[] {
  const query = toSymbols(key);
  if (!query || blocks.length === 0) return [];
  const leaders = new Leaders(query, threshold, limit);
  const pairs = pairsByFrequency(blocks, query);
  const counts = new Uint16Array(Math.max(...blocks.map(({ block }) => block.frames.length)));
  for (const placed of blocks) {
    const { starts, rows } = placed.block;
    const shared = sharedPairs(query.length, leaders.threshold);
    const needed = Math.ceil(shared * COUNTED_SHARE);
    counts.fill(0);
    for (let i = shared - needed; i < pairs.length; i++) {
      for (let at = starts[pairs[i]], end = starts[pairs[i] + 1]; at < end; at++)
        if (++counts[rows[at]] === needed) leaders.consider(placed, rows[at]);
    }
  }
  return leaders.hits;
}

const MOST_FRAMES_MEASURED = 2000;

/** The most similar of the newest rows with the query's frame, at any score: they may differ only in their parts. */
export function searchFrames(blocks: readonly Placed<FuzzyBlock>[], key: string, limit: number): Hit[] {
  const query = toSymbols(key);
  const frame = frameOf(key, query);
  if (frame === 0) return [];
  const leaders = new Leaders(query, 0, limit);
  let measured = 0;
  for (const placed of blocks) {
    const { frames } = placed.block;
    for (let row = frames.indexOf(frame); row >= 0; row = frames.indexOf(frame, row + 1), measured++)
      leaders.consider(placed, row);
    if (measured >= MOST_FRAMES_MEASURED) break;
  }
  return leaders.hits;
}

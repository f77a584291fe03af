import { Ruler } from './edit-distance.ts';
import { type FuzzyBlock, readPairs } from './fuzzy-block.ts';
import { firstAtLeast } from './postings.ts';
import { frameOf, toSymbols } from './symbols.ts';

/** The block's first place is that of the unit `firstId`. */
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
  /** Asked only of the units that would enter. */
  accepts?: (id: number) => boolean;
}

/** The best hits so far; among equals, the newest. Blocks must come newest first. */
class Leaders {
  readonly hits: Hit[] = [];
  /** What a row of this block must score to enter. */
  threshold: number;
  readonly #ruler: Ruler;
  readonly #limit: number;
  readonly #accepts: Search['accepts'];

  constructor(query: string, { threshold, limit, accepts }: Omit<Search, 'key'>) {
    this.#ruler = new Ruler(query);
    this.threshold = threshold;
    this.#limit = limit;
    this.#accepts = accepts;
  }

  /** The rows of a block that are neither too short nor too long to enter. */
  rowsOfLength({ firstRows }: FuzzyBlock): [from: number, to: number] {
    const firstRow = (length: number) => firstRows[Math.min(length, firstRows.length - 1)];
    const { length } = this.#ruler;
    return [
      firstRow(Math.ceil((length * this.threshold) / 100)),
      firstRow(Math.floor((length * 100) / this.threshold) + 1),
    ];
  }

  consider({ firstId, block: { symbols, offsets, places } }: Placed<FuzzyBlock>, row: number): void {
    const similarity = this.#ruler.score(symbols, offsets[row], offsets[row + 1], this.threshold);
    const id = firstId + places[row];
    if (similarity < 0 || this.#accepts?.(id) === false) return;
    const { hits } = this;
    hits.push({ id, similarity });
    hits.sort((a, b) => b.similarity - a.similarity || b.id - a.id).splice(this.#limit);
    if (hits.length === this.#limit) this.threshold = hits[this.#limit - 1].similarity;
  }
}

/** Measures every row of a fitting length. What `searchIndex` must agree with, and is timed against. */
export function scanAll(blocks: readonly Placed<FuzzyBlock>[], { key, ...search }: Search): Hit[] {
  const query = toSymbols(key);
  if (!query) return [];
  const leaders = new Leaders(query, search);
  for (const placed of blocks) {
    const [from, to] = leaders.rowsOfLength(placed.block);
    for (let row = from; row < to; row++) leaders.consider(placed, row);
  }
  return leaders.hits;
}

/** An edit spoils at most two of the longer text's pairs; a match shares all the others with the query. */
const sharedPairs = (length: number, threshold: number) =>
  1 + Math.ceil((length * (2 * threshold - 100)) / 100);

const SAMPLED_BLOCKS = 3;
/** Measuring a row takes about as long as counting this many postings. */
const ROW_COST = 20;
const LONG_LIST = 32;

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

const counts = new Uint16Array(2 ** 16);
const candidates = new Uint16Array(2 ** 16);

// The search spends most of its time waiting for memory. Touching all that a block needs in one loop lets the
// processor fetch it side by side, which halves the time. The sums are stored only so that the reads are made.
const touched = new Int32Array(1);

function fetchLists({ starts, rows }: FuzzyBlock, pairs: readonly number[], first: number): void {
  for (let i = first; i < pairs.length; i++) {
    const start = starts[pairs[i]];
    const end = starts[pairs[i] + 1];
    if (end > start) touched[0] += rows[start] + rows[(start + end) >> 1] + rows[end - 1];
  }
}

function fetchCandidates({ symbols, offsets }: FuzzyBlock, found: number): void {
  for (let i = 0; i < found; i++) touched[0] += symbols[offsets[candidates[i]]];
}

/** Puts into `candidates` the rows that have `needed` of the pairs from `first` on, and gives their number. */
function countPairs(
  { starts, rows }: FuzzyBlock,
  [from, to]: number[],
  pairs: number[],
  first: number,
  needed: number,
) {
  counts.fill(0, from, to);
  let found = 0;
  for (let i = first; i < pairs.length; i++) {
    const end = starts[pairs[i] + 1];
    let at = starts[pairs[i]];
    if (end - at > LONG_LIST) at = firstAtLeast(rows, from, at, end);
    for (; at < end; at++) {
      const row = rows[at];
      if (row >= to) break;
      if (row >= from && ++counts[row] === needed) candidates[found++] = row;
    }
  }
  return found;
}

/**
 * The same hits as `scanAll`, measuring only the rows that share enough pairs with the query. Each common pair left
 * uncounted lowers that number by one; how many to leave is adjusted from block to block, by what each way costs.
 */
export function searchIndex(blocks: readonly Placed<FuzzyBlock>[], { key, ...search }: Search): Hit[] {
  const query = toSymbols(key);
  if (!query || blocks.length === 0) return [];
  const leaders = new Leaders(query, search);
  const pairs = pairsByFrequency(blocks, query);
  let needed = Math.ceil(sharedPairs(query.length, search.threshold) / 4);
  for (const placed of blocks) {
    const { starts } = placed.block;
    const uncounted = sharedPairs(query.length, leaders.threshold) - needed;
    fetchLists(placed.block, pairs, uncounted);
    const found = countPairs(placed.block, leaders.rowsOfLength(placed.block), pairs, uncounted, needed);
    fetchCandidates(placed.block, found);
    for (let i = 0; i < found; i++) leaders.consider(placed, candidates[i]);
    const postings = (i: number) => starts[pairs[i] + 1] - starts[pairs[i]];
    if (uncounted > 0 && 2 * ROW_COST * found > postings(uncounted - 1)) needed++;
    else if (needed > 1 && 8 * ROW_COST * (found + 1) < postings(uncounted)) needed--;
  }
  return leaders.hits;
}

const MOST_FRAMES_MEASURED = 2000;

/** The most similar of the newest rows with the query's frame, at any score: they may differ only in their parts. */
export function searchFrames(blocks: readonly Placed<FuzzyBlock>[], key: string, limit: number, accepts?: Search['accepts']): Hit[] {
  const query = toSymbols(key);
  const frame = frameOf(key, query);
  if (frame === 0) return [];
  const leaders = new Leaders(query, { threshold: 0, limit, accepts });
  let measured = 0;
  for (const placed of blocks) {
    const { frames } = placed.block;
    for (let row = frames.indexOf(frame); row >= 0; row = frames.indexOf(frame, row + 1), measured++)
      leaders.consider(placed, row);
    if (measured >= MOST_FRAMES_MEASURED) break;
  }
  return leaders.hits;
}

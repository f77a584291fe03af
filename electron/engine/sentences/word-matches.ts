import { floats, integers } from '../small-arrays.ts';
import type { BitextHalf, Links, Segment, WordKind } from './bitext.ts';
import { WEIGHTS } from './weights.ts';

const NEAR_OVERFLOW = 1e200;

/** Enough for the segments that a search has in hand at one time. */
const MOST_ROWS = 64;

/** How many translations each asking word has in a segment of the other side. It keeps the rows of the latest segments. */
class Offers {
  readonly counts: Int32Array;
  private readonly segments: readonly Segment[];
  private readonly links: Links;
  private readonly size: number;
  /** The segment in each row, or -1. */
  private readonly held: Int32Array;

  constructor({ segments }: BitextHalf, links: Links, size: number) {
    this.segments = segments;
    this.links = links;
    this.size = size;
    this.held = integers(Math.min(MOST_ROWS, segments.length)).fill(-1);
    this.counts = integers(this.held.length * size);
  }

  /** Where the segment's row starts in `counts`. */
  rowOf(segment: number): number {
    const row = segment % MOST_ROWS;
    if (this.held[row] !== segment) {
      if (this.held[row] >= 0) this.counts.fill(0, row * this.size, (row + 1) * this.size);
      this.count(row * this.size, (this.held[row] = segment));
    }
    return row * this.size;
  }

  private count(start: number, segment: number): void {
    const { counts, links } = this;
    const { words } = this.segments[segment];
    for (let i = 0; i < words.length; i++) {
      const asking = links[words[i]];
      for (let k = 0; k < asking.length; k++) counts[start + asking[k]]++;
    }
  }
}

/** For each asking word, its translations per letter of the other side. */
function ratesIn({ segments, keys }: BitextHalf, links: Links, size: number): Float64Array {
  const letters = segments.reduce((sum, { length }) => sum + length, WEIGHTS.ratePadding);
  const occurrences = integers(keys.length);
  for (const { words } of segments) for (let i = 0; i < words.length; i++) occurrences[words[i]]++;
  const rates = floats(size);
  for (let word = 0; word < keys.length; word++)
    for (let k = 0; k < links[word].length; k++) rates[links[word][k]] += occurrences[word] / letters;
  return rates;
}

/**
 * Weighs the words of one side (the asking side) by whether a stretch of the other translates them. A word found
 * counts the more, the less likely a stretch of that length is to have it by chance; a word missed counts against.
 * Each translation answers one word only.
 */
export class WordMatches {
  private readonly offers: Offers;
  /** The words that the other side translates anywhere: asking segment n has those from `starts[n]` to `starts[n + 1]`. */
  private readonly asked: { starts: Int32Array; words: Int32Array };
  /** For each asking word: the odds of finding a translation, and those times the letters from one to the next. */
  private readonly odds: Float64Array;
  private readonly spacedOdds: Float64Array;
  /** For each asking segment, the cost if none of its words is found. */
  private readonly missedCosts: Float64Array;
  /** For each place in `asked`, its word's translations in the stretch on offer. */
  private readonly supply: Int32Array;
  private readonly used: Int32Array;

  constructor(asking: BitextHalf, other: BitextHalf, links: Links, reliabilities: readonly number[]) {
    const size = asking.keys.length;
    const rates = ratesIn(other, links, size);
    this.used = integers(size);
    this.odds = floats(size);
    this.spacedOdds = floats(size);
    this.offers = new Offers(other, links, size);
    const costs = floats(size);
    for (let word = 0; word < size; word++) {
      const chance = reliabilities[word];
      this.odds[word] = chance / (1 - chance);
      this.spacedOdds[word] = this.odds[word] / (rates[word] + WEIGHTS.rarestRate);
      costs[word] = rates[word] > 0 ? -Math.log(1 - chance) : WEIGHTS.strayWord;
    }
    const { segments } = asking;
    const starts = integers(segments.length + 1);
    const words = integers(segments.reduce((sum, segment) => sum + segment.words.length, 0));
    this.asked = { starts, words };
    this.supply = integers(words.length);
    this.missedCosts = floats(segments.length);
    for (let n = 0, end = 0; n < segments.length; n++) {
      for (const word of segments[n].words) {
        this.missedCosts[n] += costs[word];
        if (rates[word] > 0) words[end++] = word;
      }
      starts[n + 1] = end;
    }
  }

  /** Makes a segment of the other side the `nth` of the stretch on offer to the `most` asking segments from `first`. */
  offer(segment: number, nth: number, first: number, most: number): void {
    const { supply, offers } = this;
    const { starts, words } = this.asked;
    const row = offers.rowOf(segment);
    const { counts } = offers;
    for (let at = starts[first], end = starts[first + most]; at < end; at++)
      supply[at] = (nth > 1 ? supply[at] : 0) + counts[row + words[at]];
  }

  /** Sets `scores[n]` to the evidence of the n asking segments from `first`, against an offer `letters` long. */
  weigh(first: number, most: number, letters: number, scores: Float64Array): void {
    const { supply, used, odds, spacedOdds } = this;
    const { starts, words } = this.asked;
    const perLetter = 1 / letters;
    let score = 0;
    for (let n = 1; n <= most; n++) {
      // One logarithm a segment, not one a word.
      let ratio = 1;
      for (let at = starts[first + n - 1], end = starts[first + n]; at < end; at++) {
        const word = words[at];
        // A number and no branch, since the processor cannot foresee which words are found.
        const found = +(used[word] < supply[at]);
        used[word] += found;
        // The chance of a stray match is about x / (1 + x), for x expected matches.
        ratio *= 1 + found * (odds[word] + spacedOdds[word] * perLetter);
        if (ratio < NEAR_OVERFLOW) continue;
        score += Math.log(ratio);
        ratio = 1;
      }
      scores[n] = score += Math.log(ratio) - this.missedCosts[first + n - 1];
    }
    for (let at = starts[first], end = starts[first + most]; at < end; at++) used[words[at]] = 0;
  }
}

export const reliabilitiesByKind = ({ kinds }: BitextHalf, byKind: Record<WordKind, number>) =>
  kinds.map((kind) => byKind[kind]);

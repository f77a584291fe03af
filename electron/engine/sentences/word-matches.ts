import { floats, integers } from '../small-arrays.ts';
import type { BitextHalf, WordKind } from './bitext.ts';
import { WEIGHTS } from './weights.ts';

const NEAR_OVERFLOW = 1e200;

/** A list of words for each segment, end to end: segment n has those from `starts[n]` to `starts[n + 1]`. */
interface WordLists {
  starts: Int32Array;
  words: Int32Array;
}

/** The side's segments, with each word replaced by a list of words. */
function wordLists({ segments }: BitextHalf, replacements: readonly number[][]): WordLists {
  const starts = integers(segments.length + 1);
  let end = 0;
  for (let n = 0; n < segments.length; n++) {
    for (const word of segments[n].words) end += replacements[word].length;
    starts[n + 1] = end;
  }
  const words = integers(end);
  let at = 0;
  for (const segment of segments)
    for (const word of segment.words) for (const other of replacements[word]) words[at++] = other;
  return { starts, words };
}

/**
 * Weighs the words of one side (the asking side) by whether a stretch of the other translates them. A word found
 * counts the more, the less likely a stretch of that length is to have it by chance; a word missed counts against.
 * Each translation answers one word only.
 */
export class WordMatches {
  /** For each segment of the other side, the asking words that it translates, with repeats. */
  private readonly offers: WordLists;
  /** For each asking segment, its words that the other side translates anywhere. */
  private readonly asked: WordLists;
  /** For each asking word: its translations per letter of the other side, and the odds of finding one. */
  private readonly rates: Float64Array;
  private readonly odds: Float64Array;
  /** For each asking segment, the cost if none of its words is found. */
  private readonly missedCosts: Float64Array;
  private readonly supply: Int32Array;
  private readonly used: Int32Array;

  constructor(
    asking: BitextHalf,
    other: BitextHalf,
    links: readonly number[][],
    reliabilities: readonly number[],
  ) {
    const size = asking.keys.length;
    const rates = (this.rates = floats(size));
    this.supply = integers(size);
    this.used = integers(size);
    this.odds = floats(size);
    this.offers = wordLists(other, links);
    const letters = other.segments.reduce((sum, { length }) => sum + length, WEIGHTS.ratePadding);
    const offered = this.offers.words;
    for (let at = 0; at < offered.length; at++) rates[offered[at]] += 1 / letters;
    const costs = floats(size);
    for (let word = 0; word < size; word++) {
      const chance = reliabilities[word];
      this.odds[word] = chance / (1 - chance);
      costs[word] = rates[word] > 0 ? -Math.log(1 - chance) : WEIGHTS.strayWord;
    }
    const { segments } = asking;
    const starts = integers(segments.length + 1);
    const words = integers(segments.reduce((sum, segment) => sum + segment.words.length, 0));
    this.asked = { starts, words };
    this.missedCosts = floats(segments.length);
    for (let n = 0, end = 0; n < segments.length; n++) {
      for (const word of segments[n].words) {
        this.missedCosts[n] += costs[word];
        if (rates[word] > 0) words[end++] = word;
      }
      starts[n + 1] = end;
    }
  }

  /** Adds a segment of the other side to the stretch on offer, or with -1 takes it out. */
  offer(segment: number, sign: 1 | -1): void {
    const { supply } = this;
    const { starts, words } = this.offers;
    for (let at = starts[segment]; at < starts[segment + 1]; at++) supply[words[at]] += sign;
  }

  /** Sets `scores[n]` to the evidence of the n asking segments from `first`, against an offer `letters` long. */
  weigh(first: number, most: number, letters: number, scores: Float64Array): void {
    const { supply, used, odds, rates } = this;
    const { starts, words } = this.asked;
    let score = 0;
    for (let n = 1; n <= most; n++) {
      // One logarithm a segment, not one a word.
      let ratio = 1;
      for (let at = starts[first + n - 1]; at < starts[first + n]; at++) {
        const word = words[at];
        if (used[word] >= supply[word]) continue;
        used[word]++;
        // The chance of a stray match is about x / (1 + x), for x expected matches.
        ratio *= 1 + odds[word] * (1 + 1 / ((rates[word] + WEIGHTS.rarestRate) * letters));
        if (ratio < NEAR_OVERFLOW) continue;
        score += Math.log(ratio);
        ratio = 1;
      }
      scores[n] = score += Math.log(ratio) - this.missedCosts[first + n - 1];
    }
    for (let at = starts[first]; at < starts[first + most]; at++) used[words[at]] = 0;
  }
}

export const reliabilitiesByKind = ({ kinds }: BitextHalf, byKind: Record<WordKind, number>) =>
  kinds.map((kind) => byKind[kind]);

import type { Side, WordKind } from './bitext.ts';
import { WEIGHTS } from './weights.ts';

/**
 * Weighs the words of one side (the asking side) by whether a stretch of the other translates them. A word found
 * counts the more, the less likely a stretch of that length is to have it by chance; a word missed counts against.
 * Each translation answers one word only.
 */
export class WordEvidence {
  /** For each segment of the other side, the asking words that it translates, with repeats. */
  readonly offers: number[][];
  /** For each asking word, its translations per letter of the other side. */
  readonly rates: Float64Array;
  private readonly asked: number[][];
  private readonly odds: Float64Array;
  private readonly missedCost: Float64Array;
  private readonly supply: Int32Array;
  private readonly used: Int32Array;

  constructor(asking: Side, other: Side, links: readonly number[][], reliabilities: ArrayLike<number>) {
    const size = asking.keys.length;
    this.supply = new Int32Array(size);
    this.used = new Int32Array(size);
    this.rates = new Float64Array(size);
    this.odds = new Float64Array(size);
    const letters = other.segments.reduce((sum, { length }) => sum + length, WEIGHTS.ratePadding);
    this.offers = other.segments.map(({ words }) => {
      const offered: number[] = [];
      for (const word of words) for (const linked of links[word]) offered.push(linked);
      for (const word of offered) this.rates[word] += 1 / letters;
      return offered;
    });
    for (let word = 0; word < size; word++) this.odds[word] = reliabilities[word] / (1 - reliabilities[word]);
    this.asked = asking.segments.map(({ words }) => words.filter((word) => this.rates[word] > 0));
    this.missedCost = new Float64Array(asking.segments.length);
    asking.segments.forEach(({ words }, i) => {
      for (const word of words)
        this.missedCost[i] += this.rates[word] > 0 ? -Math.log(1 - reliabilities[word]) : WEIGHTS.strayWord;
    });
  }

  /** Adds a segment of the other side to the stretch on offer, or with -1 takes it out. */
  offer(segment: number, sign: 1 | -1): void {
    const { supply } = this;
    for (const word of this.offers[segment]) supply[word] += sign;
  }

  /** Writes to `scores[n * stride + at]` the evidence of the n asking segments from `first`, for n up to `most`. */
  weigh(
    first: number,
    most: number,
    letters: number,
    scores: Float64Array,
    at: number,
    stride: number,
  ): void {
    const { supply, used, odds, rates } = this;
    let score = 0;
    for (let n = 1; n <= most; n++) {
      let ratio = 1;
      for (const word of this.asked[first + n - 1]) {
        if (used[word] >= supply[word]) continue;
        used[word]++;
        // The chance of a stray match is about x / (1 + x), for x expected matches.
        ratio *= 1 + odds[word] * (1 + 1 / ((rates[word] + WEIGHTS.rarestRate) * letters));
        if (ratio > 1e200) [score, ratio] = [score + Math.log(ratio), 1];
      }
      score += Math.log(ratio) - this.missedCost[first + n - 1];
      scores[n * stride + at] = score;
    }
    for (let n = 0; n < most; n++) for (const word of this.asked[first + n]) used[word] = 0;
  }
}

export const reliabilitiesByKind = ({ kinds }: Side, byKind: Record<WordKind, number>) =>
  kinds.map((kind) => byKind[kind]);

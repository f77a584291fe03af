import type { Span } from './text.ts';

/** The ways in which a pair is found. */
export const MINING_METHODS = ['signs', 'repeats', 'joins', 'phrases', 'leftovers', 'compounds'] as const;
export type MiningMethod = (typeof MINING_METHODS)[number];

/** In the lexicon, made of parts that are, or neither. */
export const NOVELTIES = ['known', 'composed', 'new'] as const;
export type Novelty = (typeof NOVELTIES)[number];

export const SCORE_NAMES = ['combined', 'mi', 'cc', 'lr', 'dice', 'fc', 'em'] as const;
export type ScoreName = (typeof SCORE_NAMES)[number];
export type Scores = Record<ScoreName, number>;

/** A candidate below this confidence waits in the review queue, and is not offered to the translator. */
export const OFFER_FLOOR = 0.15;

/** A sentence that has a pair, with the places of its two terms. */
export interface Evidence {
  /** The name of the patent or document; empty for a unit that stands alone. */
  origin: string;
  source: string;
  target: string;
  sourceSpan: Span;
  targetSpan: Span;
}

/** Patent sentences run to hundreds of words, and only those near a term tell where it ends. No word is cut. */
export function excerptAround(text: string, term: Span, reach: number): Span {
  const isInWord = (at: number) => /^\w\w$|^[\ud800-\udbff]/.test(text.slice(at - 1, at + 1));
  let [start, end] = [Math.max(0, term.start - reach), Math.min(text.length, term.end + reach)];
  while (start > 0 && isInWord(start)) start--;
  while (end < text.length && isInWord(end)) end++;
  return { start, end };
}

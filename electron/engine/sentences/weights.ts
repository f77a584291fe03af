import type { Ending, WordKind } from './bitext.ts';

type ByEnding = Record<Ending, number>;

/**
 * The constants of the bead model. Costs and bonuses are natural logarithms of odds. They were set by judgement, and a
 * few adjusted on the reference beads; bench/fit/sentences.ts fits them to those.
 */
export const WEIGHTS = {
  /** The chance that a word's translation, if the other text has one anywhere, is in the word's own bead. */
  sourceReliability: {
    number: 0.9,
    paragraph: 0.6,
    heading: 0.9,
    literal: 0.8,
    word: 0.6,
    character: 0.3,
    stop: 0.15,
  } satisfies Record<WordKind, number>,
  targetReliability: {
    number: 0.9,
    paragraph: 0.6,
    heading: 0.9,
    literal: 0.8,
    word: 0.55,
    character: 0.3,
    stop: 0.1,
  } satisfies Record<WordKind, number>,
  /** Words are not independent, and every pair is seen from both sides. */
  sourceWords: 0.45,
  targetWords: 0.6,
  /** The cost of a word that nothing in the other text translates. */
  strayWord: 0.3,
  /** Letters added to a text when rates are estimated: in a short text, every word would look common. */
  ratePadding: 3000,
  /** Added to every rate, because words come in bursts. */
  rarestRate: 0.0001,

  /** The variance of the logarithm of the length ratio is `lengthVariance + shortVariance / letters`. */
  lengthVariance: 0.03,
  shortVariance: 3,
  length: 3,
  bead: 1,

  /** The cost of a bead running on past a segment that ends so. */
  sourceJoin: { stop: 3, semicolon: 3, colon: 2, comma: 1.5, heading: 12, none: 3 } satisfies ByEnding,
  targetJoin: { stop: 3, semicolon: 3, colon: 1.5, comma: 1.5, heading: 12, none: 3 } satisfies ByEnding,
  listComma: 1.2,
  manyToMany: 0.5,
  /** The cost of ending a bead where one side's sentence ends and the other's goes on. */
  sourceEndsAlone: 1.5,
  targetEndsAlone: 0.5,

  gapOpening: 4.5,
  gapExtension: 1,
  beam: 15,
};

// Tuned on the reference links; bench/fit/words.ts refits them.

/** How strongly each kind of clue speaks for a link, where a dictionary's own gloss has 1. */
export const STRENGTH = {
  wordOfGloss: 0.4,
  opening: 0.3,
  part: 0.5,
  character: 0.15,
  synonym: 0.035,
  userSynonym: 0.07,
  /** Times the number of its words. */
  phrase: 2,
  /** An entry that spans several source words, for each of them. */
  span: 0.5,
  sound: 1,
  /** Both words stand before the same number. */
  sign: 0.05,
  leftover: 0.03,
};

export const WEIGHT = {
  /** Of a clue of strength 1, where two content words with nothing for them have 1. */
  clue: 2000,
  /** What is left of that for a function word or a mark, which match by chance. */
  functionClue: 0.1,
  markClue: 0.025,
  /** Of a learned probability of 1. */
  learned: 600,
  functionLearned: 0.025,
  /** Added to a word's occurrences, and taken from a pair's links, so that little is concluded from few. */
  unseen: 3,
  discount: 0.3,
  functionPair: 0.3,
  mixedPair: 0.1,
  markPair: 1,
  markAndWord: 0.01,
  /** The marks that end both texts belong together, however far the jump. */
  lastMarks: 10,
  otherClass: 0.3,
  /** How much a link loses by its distance from the diagonal. */
  diagonal: 1,
  noneContent: 0.015,
  noneFunction: 0.45,
  noneMark: 0.2,
  /** A link needs this product of the two directions, or `grow` in one beside another link. */
  agree: 0.09,
  grow: 0.55,
};

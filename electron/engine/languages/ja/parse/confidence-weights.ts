/** Fitted to model-labelled drafts by bench/fit/drafts.ts. engine/translation/confidence.ts and `Doubt` name the features. */
export const JAPANESE_DRAFT_WEIGHTS = {
  bias: 2,
  open: -4.1,
  breaks: -2.2,
  doubts: -1.2,
  guessed: -0.4,
  guessedShare: -2.3,
  nameDoubts: -1.9,
  sharedNames: -0.2,
  stray: -1.9,
  scope: -0.5,
  reach: -0.2,
  preposition: -0.4,
  voice: -0.65,
  literal: -0.3,
  line: -2.9,
  size: -0.1,
};

/**
 * Fitted to model-labelled drafts by bench/fit/drafts.ts. The bias is then lowered by 0.9, since most of those
 * sentences were read while the rules were written. engine/translation/confidence.ts and parser.ts name the features.
 */
export const JAPANESE_DRAFT_WEIGHTS = {
  bias: 1.86,
  open: -5,
  breaks: -2.2,
  doubts: -1.09,
  guessedShare: -1.94,
  nameDoubts: -2.25,
  stray: -1.89,
  scope: -0.36,
  preposition: -0.85,
  voice: -0.72,
  literal: -0.48,
  line: -3.85,
  prose: -0.39,
  past: -0.54,
};

/** Set by judgement, from reading drafts. engine/translation/confidence.ts names the features. */
export const JAPANESE_DRAFT_WEIGHTS = {
  bias: 1.9,
  open: -2.4,
  breaks: -2.2,
  doubts: -1.6,
  guessedShare: -6,
  length: -0.35,
};

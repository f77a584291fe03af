/** Fitted by bench/fit/drafts.ts. engine/translation/confidence.ts names the features. */
export const CHINESE_DRAFT_WEIGHTS = {
  bias: 0.44,
  open: -1.5,
  breaks: -0.12,
  doubts: -1.23,
  guessedShare: -2.33,
  length: 0.46,
};

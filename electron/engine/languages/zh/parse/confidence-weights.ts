/** Readers differ in what they call right, so the confidence errs low: a fitted 77% shows as 60%. */
const CAUTION = 0.8;

/**
 * Fitted by bench/fit/drafts.ts, but for `open` and `guessed`, which are set by judgement.
 * engine/translation/confidence.ts and doubts.ts name the features.
 */
export const CHINESE_DRAFT_WEIGHTS = {
  bias: 2.18 - CAUTION,
  open: -1.5,
  guessed: -0.1,
  breaks: -1.22,
  doubts: -0.69,
  nameDoubts: -0.87,
  worstName: -0.91,
  sharedNames: -1.07,
  length: 0.61,
  rareRules: -2.18,
  tangle: -0.72,
  strain: -0.07,
  rivals: -0.18,
  bareVerbs: -0.64,
  freeVerbs: -0.29,
  actionNames: -0.72,
  costlyNames: -0.6,
  adjectives: -0.81,
  otherKinds: -2.09,
  looseEnds: -1.72,
};

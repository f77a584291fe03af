/** Readers differ in what they call right, so the confidence errs low: a fitted 70% shows as 60%. */
const CAUTION = 0.44;

/** Fitted by bench/fit/drafts.ts. engine/translation/confidence.ts and doubts.ts name the features. */
export const CHINESE_DRAFT_WEIGHTS = {
  bias: 1.81 - CAUTION,
  open: -1.5,
  breaks: -1.04,
  doubts: -1.03,
  guessed: -0.11,
  nameDoubts: -1.02,
  worstName: -0.59,
  sharedNames: -0.74,
  length: 0.77,
  rareRules: -1.89,
  tangle: -0.61,
  strain: -0.09,
  rivals: -0.21,
  bareVerbs: -0.68,
  freeVerbs: -0.37,
  actionNames: -0.51,
  costlyNames: -0.53,
  adjectives: -0.85,
  otherKinds: -1.6,
  looseEnds: -1.01,
};

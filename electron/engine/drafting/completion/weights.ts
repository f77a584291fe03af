import type { Clue } from './clues.ts';

/** What each clue adds to a word's log odds. bench/fit/completion.ts prints this file. */
export const WEIGHTS: Record<Clue, [contentWord: number, functionWord: number]> = {
  starts: [-0.05, 0],
  startsNear: [0.4, 0.28],
  startsLeftmost: [0, 0.04],
  startsAfterLast: [0.33, 0.31],
  startsTerm: [-0.06, -0.04],
  startsCopy: [0.15, 0.12],
  precedes: [0.04, 0.28],
  continuesPhrase: [0.33, 0.31],
  continuesTerm: [0.61, 0.49],
  translates: [0.2, 0.09],
  translatesNear: [0.38, 0.02],
  languageModel: [0.4, 0.57],
  frequency: [-0.38, -0.47],
  bigram: [-0.03, 0.18],
  inDraft: [1.45, 2.06],
  inMatch: [9, 9],
  typedBefore: [0.9, 0.35],
  typedAfterSame: [5.57, 1.25],
  repeatsLast: [-3.29, -1.49],
  wrongArticle: [-3.17, -1.72],
  endsEarly: [0, -0.25],
  bias: [-1.83, 1.83],
};

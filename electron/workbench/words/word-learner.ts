import type { Learner } from '../learning/learner.ts';

export const wordLearner: Learner = { prepare: () => () => {} };

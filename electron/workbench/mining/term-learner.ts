import type { Learner } from '../learning/learner.ts';

export const termLearner: Learner = { prepare: () => () => {} };

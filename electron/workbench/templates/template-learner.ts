import type { Learner } from '../learning/learner.ts';

export const templateLearner: Learner = { prepare: () => () => {} };

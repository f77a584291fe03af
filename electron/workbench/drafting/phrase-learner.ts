import type { Learner } from '../learning/learner.ts';

export const phraseLearner: Learner = { prepare: () => () => {} };

import { phraseLearner } from './phrase-learner.ts';
import { termLearner } from './term-learner.ts';
import { templateLearner } from './template-learner.ts';
import { wordLearner } from './word-learner.ts';
import type { Learner } from '../lessons/learner.ts';

/** An analysis thread digests for as many as it has time for, from the first. Those with the most to hand over come last. */
export const LEARNERS: readonly Learner<unknown>[] = [
  wordLearner,
  phraseLearner,
  templateLearner,
  termLearner,
];

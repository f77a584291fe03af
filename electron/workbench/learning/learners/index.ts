import type { Work } from '../../../engine/text/lesson.ts';
import { phraseLearner } from './phrase-learner.ts';
import { termLearner } from './term-learner.ts';
import { templateLearner } from './template-learner.ts';
import { wordLearner } from './word-learner.ts';
import type { Learner } from '../lessons/learner.ts';

export const LEARNERS: readonly Learner<unknown>[] = [
  wordLearner,
  termLearner,
  templateLearner,
  phraseLearner,
];

/** In the order of `LEARNERS`. */
export const digestAll = (works: readonly Work[], sign: 1 | -1) =>
  LEARNERS.map((learner) => learner.digest?.(works, sign));

import type { Work } from '../../engine/text/lesson.ts';
import { phraseLearner } from '../drafting/phrase-learner.ts';
import { termLearner } from '../mining/term-learner.ts';
import { templateLearner } from '../templates/template-learner.ts';
import { wordLearner } from '../words/word-learner.ts';
import type { Learner } from './learner.ts';

export const LEARNERS: readonly Learner<unknown>[] = [
  wordLearner,
  termLearner,
  templateLearner,
  phraseLearner,
];

/** In the order of `LEARNERS`. */
export const digestAll = (works: readonly Work[], sign: 1 | -1) =>
  LEARNERS.map((learner) => learner.digest?.(works, sign));

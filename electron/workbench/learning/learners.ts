import { phraseLearner } from '../drafting/phrase-learner.ts';
import { termLearner } from '../mining/term-learner.ts';
import { templateLearner } from '../templates/template-learner.ts';
import { wordLearner } from '../words/word-learner.ts';
import type { Learner } from './learner.ts';

export const LEARNERS: readonly Learner[] = [wordLearner, termLearner, templateLearner, phraseLearner];

// Fits the starting weights of engine/terms/confidence.ts to the pairs that reviewers decided one by one in WORKSPACE.
import { STARTING_WEIGHTS } from '../../electron/engine/terms/confidence.ts';
import { decisionExamples } from '../../electron/workbench/learning/mining/rerank.ts';
import { db, fit, logLoss, sampled } from './run.ts';

fit({ STARTING_WEIGHTS }, sampled(decisionExamples(db)), (some) => logLoss(STARTING_WEIGHTS, some), {
  signed: true,
});

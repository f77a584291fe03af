// Fits the confidence of a draft (engine/translation/confidence.ts) to whether it comes close to the published English.
// Half of the texts are drafted in WORKSPACE and half in an empty one, since the weights must serve both.
import { join } from 'node:path';
import { DRAFT_WEIGHTS } from '../../electron/engine/translation/confidence.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import { draftSentences } from '../drafted-sentences.ts';
import { readRows, scratchFolder } from '../harness.ts';
import { dataFile, db, fit, logLoss, sampled } from './run.ts';

const empty = openWorkspace(join(scratchFolder(), 'empty.duiyi'));
const examples = ['abstracts-labelled', 'abstracts-tw', 'patents-ja']
  .flatMap((name) => sampled(readRows<PatentRecord>(dataFile(`${name}.jsonl`))))
  .flatMap((text, i) => draftSentences(i % 2 === 0 ? db : empty, text))
  .flatMap(({ features, isClose }) => (isClose === undefined ? [] : { features, right: isClose }));
empty.close();

fit({ DRAFT_WEIGHTS }, examples, (some) => logLoss(DRAFT_WEIGHTS, some), { signed: true });

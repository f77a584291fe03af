// Fits the confidence of a draft (engine/translation/confidence.ts) to whether it comes close to the published English.
// Half of the texts are drafted in WORKSPACE and half in an empty one, since the weights must serve both.
import { join } from 'node:path';
import { DRAFT_WEIGHTS } from '../../electron/engine/translation/confidence.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import { SOURCE_LANGS } from '../../shared/text.ts';
import { draftSentences } from '../drafted-sentences.ts';
import { readRows, scratchFolder } from '../harness.ts';
import { dataFile, db, fit, logLoss, mean, sampled } from './run.ts';

const empty = openWorkspace(join(scratchFolder(), 'empty.duiyi'));
const FILES = { zh: ['abstracts-labelled', 'abstracts-tw'], ja: ['patents-ja'] };
const examples = SOURCE_LANGS.flatMap((lang) =>
  FILES[lang]
    .flatMap((name) => sampled(readRows<PatentRecord>(dataFile(`${name}.jsonl`))))
    .flatMap((text, i) => draftSentences(i % 2 === 0 ? db : empty, text))
    .flatMap(({ features, isClose }) => (isClose === undefined ? [] : { lang, features, right: isClose })),
);
empty.close();

// Too few drafts have an open slot to tell what one costs, so that weight is set by judgement.
fit(
  { DRAFT_WEIGHTS },
  examples,
  (some) => mean(some.map((each) => logLoss(DRAFT_WEIGHTS[each.lang], [each]))),
  { signed: true, isFree: (path) => !path.endsWith('open') },
);

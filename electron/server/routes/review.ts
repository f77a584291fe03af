import { review as contract } from '../../../shared/api/review.ts';
import { SHEET_ROWS } from '../../../shared/review.ts';
import { readPatents } from '../../formats/jsonl/patents.ts';
import { implementing } from './context.ts';
import { calibration } from '../../workbench/data/pairs/queue.ts';
import { rerank } from '../../workbench/learning/mining/rerank.ts';
import { bestPrintedTerms } from '../../workbench/tasks/printed-terms/printed-terms.ts';
import { decideInBulk, decideSelection } from '../../workbench/tasks/review/bulk.ts';
import { candidateDetail, sentenceWords } from '../../workbench/tasks/review/candidate-detail.ts';
import { decidePair } from '../../workbench/tasks/review/decisions.ts';
import { exportSheet, importSheet } from '../../workbench/tasks/review/expert-sheet.ts';
import { queueIds, queuePage, queueSummary } from '../../workbench/tasks/review/listings.ts';

const route = implementing(contract);

export const review = route.router({
  decide: route.decide.handler(({ context, input }) => decidePair(context.db, input)),
  summary: route.summary.handler(({ context, input }) => queueSummary(context.db, input)),
  page: route.page.handler(({ context, input: { offset, limit, ...queue } }) =>
    queuePage(context.db, queue, offset, limit),
  ),
  ids: route.ids.handler(({ context, input }) => queueIds(context.db, input)),
  detail: route.detail.handler(({ context, input }) => candidateDetail(context.db, input.pairId)),
  words: route.words.handler(({ input }) => sentenceWords(input)),
  calibration: route.calibration.handler(({ context, input }) => calibration(context.db, input)),
  decideInBulk: route.decideInBulk.handler(({ context: { db, job }, input }) => decideInBulk(db, job, input)),
  decideSelection: route.decideSelection.handler(({ context: { db, job }, input }) =>
    decideSelection(db, job, input),
  ),
  rerank: route.rerank.handler(({ context: { db, job } }) => rerank(db, job)),
  runAsPrinted: route.runAsPrinted.handler(({ context: { db, job, transfers }, input: { method, file } }) =>
    bestPrintedTerms(db, job, method, readPatents(transfers.uploaded(file))).finally(() =>
      transfers.discard(file.id),
    ),
  ),
  exportSheet: route.exportSheet.handler(({ context: { db, job, transfers }, input }) =>
    transfers.offer('term-pairs.xlsx', exportSheet(db, job, input, SHEET_ROWS)),
  ),
  importSheet: route.importSheet.handler(({ context: { db, job, transfers }, input: { file } }) =>
    importSheet(db, job, transfers.uploaded(file)).finally(() => transfers.discard(file.id)),
  ),
});

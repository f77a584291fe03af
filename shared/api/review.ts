import { type } from '@orpc/contract';
import * as z from 'zod';
import type { Action } from '../history.ts';
import { msg } from '../message.ts';
import { PRINTED_METHODS, type PrintedTerms } from '../printed-terms.ts';
import {
  bulkDecisionSchema,
  type Calibration,
  type Candidate,
  type CandidateDetail,
  queueFilterSchema,
  type QueueSummary,
  queueViewSchema,
  reasonSchema,
  selectionDecisionSchema,
  type SentenceWords,
  type SheetReport,
} from '../review.ts';
import { sourceLangSchema } from '../text.ts';
import {
  assistCall,
  browseCall,
  type Download,
  idSchema,
  jobCall,
  saveCall,
  termSchema,
  uploadSchema,
} from './procedure.ts';

const pairSchema = z.object({ source: termSchema, target: termSchema });

/** A queue keeps its pairs and their order for as long as it is asked for under one `listing`. */
const queueSchema = queueViewSchema.extend({ listing: z.string().max(100) });
const sentenceSchema = z.string().max(1_000_000);

export const review = {
  decide: saveCall
    .input(
      pairSchema.extend({
        lang: sourceLangSchema,
        status: z.enum(['approved', 'rejected']),
        corrects: pairSchema.optional(),
        reason: reasonSchema.optional(),
        withFamily: z.boolean().optional(),
        isVetting: z.boolean().optional(),
      }),
    )
    .output(type<Action>()),
  summary: browseCall.input(queueSchema).output(type<QueueSummary>()),
  /** Null for a pair that has gone since the queue was listed. */
  page: browseCall
    .input(queueSchema.extend({ offset: z.int().min(0), limit: z.int().min(1).max(500) }))
    .output(type<(Candidate | null)[]>()),
  /** The pair in each row. */
  ids: browseCall.input(queueSchema).output(type<number[]>()),
  detail: browseCall.input(z.object({ pairId: idSchema })).output(type<CandidateDetail>()),
  words: assistCall
    .input(z.object({ lang: sourceLangSchema, source: sentenceSchema, target: sentenceSchema }))
    .output(type<SentenceWords>()),
  calibration: browseCall.input(queueFilterSchema).output(type<Calibration>()),
  decideInBulk: jobCall(msg('Deciding on term pairs')).input(bulkDecisionSchema).output(type<Action>()),
  decideSelection: jobCall(msg('Deciding on term pairs'))
    .input(selectionDecisionSchema)
    .output(type<Action>()),
  rerank: jobCall(msg('Ranking term pairs')),
  runAsPrinted: jobCall(msg('Running the paper’s method'))
    .input(z.object({ method: z.enum(PRINTED_METHODS), file: uploadSchema }))
    .output(type<PrintedTerms>()),
  exportSheet: jobCall(msg('Exporting the queue')).input(queueViewSchema).output(type<Download>()),
  importSheet: jobCall(msg('Importing decisions'))
    .input(z.object({ file: uploadSchema }))
    .output(type<SheetReport & { action?: Action }>()),
};

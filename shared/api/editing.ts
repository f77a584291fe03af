import { type } from '@orpc/contract';
import * as z from 'zod';
import { BULK_CHANGES, type BulkOutcome } from '../editing.ts';
import type { Action } from '../history.ts';
import { sourceLangSchema, type Span } from '../text.ts';
import { idSchema, saveCall, segmentTextSchema } from './procedure.ts';

const documentRef = z.object({ documentId: idSchema });
const segmentRef = z.object({ segmentId: idSchema });
const segmentIds = z.array(idSchema).min(1);

export const editing = {
  /** Translates the paragraph numbers and standard headings of a document that nobody has opened yet. */
  fillLabels: saveCall.input(documentRef),
  changeMany: saveCall
    .input(z.object({ segmentIds, change: z.enum(BULK_CHANGES) }))
    .output(type<BulkOutcome>()),
  /** A segment whose English is no longer `before` is left alone. */
  replace: saveCall
    .input(z.array(segmentRef.extend({ before: segmentTextSchema, after: segmentTextSchema })))
    .output(type<BulkOutcome>()),
  /** The ids of the segments that share a source, in order. */
  repeats: saveCall.input(documentRef).output(type<number[][]>()),
  updateRepeats: saveCall.input(segmentRef).output(type<BulkOutcome>()),
  clauses: saveCall
    .input(z.object({ lang: sourceLangSchema, source: segmentTextSchema }))
    .output(type<Span[]>()),
  splitIntoClauses: saveCall.input(segmentRef).output(type<Action>()),
  merge: saveCall.input(z.object({ segmentIds })).output(type<Action>()),
};

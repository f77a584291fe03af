import { type } from '@orpc/contract';
import { z } from 'zod';
import type { DocumentSummary, Segment } from '../documents.ts';
import type { Action } from '../history.ts';
import { sourceLangSchema } from '../text.ts';
import { assistCall, idSchema, saveCall, segmentTextSchema } from './procedure.ts';

const documentRef = z.object({ documentId: idSchema });
const segmentRef = z.object({ segmentId: idSchema });
const nameSchema = z.string().trim().min(1).max(200);
const draftSchema = segmentRef.extend({
  target: segmentTextSchema,
  origin: z.object({ kind: z.string().max(20), score: z.number(), text: segmentTextSchema }).nullable(),
});

export type Draft = z.infer<typeof draftSchema>;

export const documents = {
  list: saveCall.output(type<DocumentSummary[]>()),
  open: saveCall.input(documentRef).output(type<{ document: DocumentSummary; segments: Segment[] }>()),
  paste: saveCall
    .input(
      z.object({
        text: z.string().max(2_000_000),
        name: nameSchema.optional(),
        lang: sourceLangSchema.optional(),
      }),
    )
    .output(type<{ documentId: number }>()),
  update: saveCall.input(
    documentRef.extend({
      name: nameSchema.optional(),
      domain: z.string().trim().max(100).optional(),
      activeSegmentId: idSchema.optional(),
    }),
  ),
  remove: saveCall.input(documentRef),
  saveDraft: saveCall.input(draftSchema),
  /** Gives the untranslated repeats that were offered the same English. */
  confirm: saveCall.input(draftSchema).output(type<{ repeats: Segment[] }>()),
  /** Mines a confirmed segment. Apart from `confirm`, so that saving never waits for a segmenter. */
  learn: assistCall.input(segmentRef),
  split: saveCall.input(segmentRef.extend({ offset: z.int().nonnegative() })).output(type<Action>()),
  mergeWithNext: saveCall.input(segmentRef).output(type<Action>()),
};

import { type } from '@orpc/contract';
import * as z from 'zod';
import type { OpenedDocument } from '../document-files.ts';
import type { DeletedDocument, DocumentChanges, DocumentSummary, Segment } from '../documents.ts';
import type { Action } from '../history.ts';
import { sourceLangSchema } from '../text.ts';
import { assistCall, idSchema, longCall, saveCall, segmentTextSchema } from './procedure.ts';

const documentRef = z.object({ documentId: idSchema });
const segmentRef = z.object({ segmentId: idSchema });
const nameSchema = z.string().trim().min(1).max(200);
/** A version is named by its text, which holds through an undo and a restored backup, as a counter would not. */
const editedSchema = documentRef.extend({
  source: segmentTextSchema,
  /** The English that the edit began from, and any saves of the same writer that may have landed since. */
  targets: z.array(z.string()).min(1),
});
const draftSchema = segmentRef.extend({
  target: segmentTextSchema,
  origin: z.object({ kind: z.string().max(20), score: z.number(), text: segmentTextSchema }).nullable(),
  /** Without it, the draft replaces whatever is there. */
  edited: editedSchema.optional(),
});

export type EditedVersion = z.infer<typeof editedSchema>;
export type Draft = z.infer<typeof draftSchema>;

export const documents = {
  list: saveCall.output(type<DocumentSummary[]>()),
  open: saveCall
    .input(documentRef)
    .output(type<{ document: DocumentSummary; segments: Segment[]; stamp: number }>()),
  /** What has changed since the `stamp` of `open` or of the last answer. Null once the document is deleted. */
  changes: saveCall
    .input(documentRef.extend({ since: z.int().nonnegative() }))
    .output(type<DocumentChanges | null>()),
  paste: saveCall
    .input(
      z.object({
        text: z.string().max(2_000_000),
        name: nameSchema.optional(),
        lang: sourceLangSchema.optional(),
      }),
    )
    .output(type<OpenedDocument>()),
  update: saveCall.input(
    documentRef.extend({
      name: nameSchema.optional(),
      domain: z.string().trim().max(100).optional(),
      activeSegmentId: idSchema.optional(),
    }),
  ),
  remove: saveCall.input(documentRef),
  listDeleted: saveCall.output(type<DeletedDocument[]>()),
  restore: saveCall.input(documentRef),
  purge: saveCall.input(documentRef),
  /** A `stale` draft has changed nothing in its segment, and is kept for `chooseText`. */
  saveDraft: saveCall.input(draftSchema).output(type<{ stale: true } | undefined>()),
  chooseText: saveCall
    .input(z.object({ keptId: idSchema, choice: z.enum(['kept', 'stored']) }))
    .output(type<Action>()),
  /** Gives the untranslated repeats that were offered the same English, and counts those that have another. */
  confirm: saveCall
    .input(draftSchema)
    .output(type<{ repeats: Segment[]; differing?: number; stale?: true }>()),
  /** Mines a confirmed segment. Apart from `confirm`, so that saving never waits for a segmenter. */
  learn: assistCall.input(segmentRef),
  learnLong: longCall.input(segmentRef),
  split: saveCall.input(segmentRef.extend({ offset: z.int().nonnegative() })).output(type<Action>()),
  mergeWithNext: saveCall.input(segmentRef).output(type<Action>()),
};

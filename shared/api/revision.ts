import { type } from '@orpc/contract';
import * as z from 'zod';
import type { Action } from '../history.ts';
import type { ReturnedEdit, ReturnedTable, SegmentComment, SegmentVersion } from '../revision.ts';
import { browseCall, idSchema, saveCall, segmentTextSchema, uploadSchema } from './procedure.ts';

const documentRef = z.object({ documentId: idSchema });
const segmentRef = z.object({ segmentId: idSchema });
const commentRef = z.object({ commentId: idSchema });
const commentText = z.string().trim().min(1).max(10_000);
const quoteSchema = z.object({
  side: z.enum(['source', 'target']),
  text: segmentTextSchema,
  start: z.int().nonnegative(),
});

export const revision = {
  comments: saveCall.input(documentRef).output(type<SegmentComment[]>()),
  addComment: saveCall
    .input(
      segmentRef.extend({
        text: commentText,
        quote: quoteSchema.nullish(),
        forClient: z.boolean().optional(),
      }),
    )
    .output(type<number>()),
  changeComment: saveCall.input(
    commentRef.extend({
      text: commentText.optional(),
      forClient: z.boolean().optional(),
      resolved: z.boolean().optional(),
    }),
  ),
  removeComment: saveCall.input(commentRef).output(type<Action>()),
  markRevised: saveCall
    .input(z.object({ segmentIds: z.array(idSchema).min(1), revised: z.boolean() }))
    .output(type<Action>()),
  /** Newest first. */
  versions: saveCall.input(segmentRef).output(type<SegmentVersion[]>()),
  restoreVersion: saveCall.input(segmentRef.extend({ versionId: idSchema })).output(type<Action>()),
  correctSource: saveCall
    .input(
      segmentRef.extend({
        source: segmentTextSchema,
        from: segmentTextSchema.optional(),
        note: z.string().max(10_000).optional(),
        isMisread: z.boolean().optional(),
      }),
    )
    .output(type<Action>()),
  /** Whether a Word file is a bilingual table of ours, and no new document. The upload is kept. */
  holdsTable: browseCall.input(z.object({ file: uploadSchema })).output(type<boolean>()),
  /** Without a document, the table's own is looked for. */
  takeBackTable: browseCall
    .input(z.object({ file: uploadSchema, documentId: idSchema.optional() }))
    .output(type<ReturnedTable>()),
  edits: browseCall.input(documentRef).output(type<ReturnedEdit[]>()),
  decide: saveCall
    .input(
      documentRef.extend({ editIds: z.array(idSchema).min(1), decision: z.enum(['accepted', 'refused']) }),
    )
    .output(type<Action>()),
};

import { type } from '@orpc/contract';
import * as z from 'zod';
import {
  ALIGNMENT_METHODS,
  type AlignmentReport,
  type AlignmentSummary,
  type OpenAlignment,
  type Splice,
  spliceSchema,
} from '../alignment.ts';
import { encodingSchema } from '../encodings.ts';
import { msg } from '../message.ts';
import { sourceLangSchema } from '../text.ts';
import { browseCall, idSchema, jobCall, saveCall, uploadSchema } from './procedure.ts';

const alignmentRef = z.object({ alignmentId: idSchema });
const changeSchema = alignmentRef.extend({
  /** The revision that the change was made to. */
  revision: z.int().nonnegative(),
  change: z.union([spliceSchema, z.enum(['undo', 'redo'])]),
});
export type AlignmentChange = z.infer<typeof changeSchema>;

export const alignment = {
  /** A file's name may include its folders, which help to pair it. */
  create: jobCall(msg('Aligning documents'))
    .input(
      z.object({
        files: z.array(uploadSchema.extend({ encoding: encodingSchema.optional() })).min(2),
        lang: sourceLangSchema.optional(),
        method: z.enum(ALIGNMENT_METHODS),
      }),
    )
    .output(type<AlignmentReport>()),
  list: browseCall.output(type<AlignmentSummary[]>()),
  open: browseCall.input(alignmentRef).output(type<OpenAlignment>()),
  change: saveCall.input(changeSchema),
  /** Gives the edit that would realign all but the pinned rows, without making it. */
  realign: browseCall.input(alignmentRef).output(type<Splice>()),
  commit: jobCall(msg('Committing to the memory'))
    .input(
      z.object({
        alignmentIds: z.array(idSchema).min(1),
        withDoubtful: z.boolean(),
        memory: z.string().trim().min(1).max(200).optional(),
      }),
    )
    .output(type<{ units: number }>()),
  remove: browseCall.input(alignmentRef),
};

import { type } from '@orpc/contract';
import * as z from 'zod';
import type { Action } from '../history.ts';
import {
  type MergePlan,
  type MergePreview,
  PROBLEM_KINDS,
  type QueuedProblem,
  type QueuePage,
  RELATION_KINDS,
} from '../lexicon.ts';
import { msg } from '../message.ts';
import type { LikelySense } from '../senses.ts';
import { querySchema } from './lexicon.ts';
import { browseCall, type Download, idSchema, jobCall } from './procedure.ts';

/** Those entries that a filter lists and that are among `entryIds`. With neither, all. */
export const entrySelectionSchema = z.object({
  query: querySchema.optional(),
  entryIds: z.array(idSchema).optional(),
});

const searchSchema = z.string().max(500).default('');
const problemQuerySchema = z.object({
  kind: z.enum(PROBLEM_KINDS),
  search: searchSchema,
  dictionaryId: idSchema.optional(),
});
const mergeAllSchema = problemQuerySchema.extend({ across: z.boolean() });
const count = z.int().positive();
const senseQuerySchema = z.object({ search: searchSchema, order: z.enum(['surest', 'doubtful']), count });
const someEntries = z.array(idSchema).min(1).max(1000);
const step = browseCall.output(type<Action>());

export type EntrySelection = z.infer<typeof entrySelectionSchema>;
export type ProblemQuery = z.infer<typeof problemQuerySchema>;
export type SenseQuery = z.infer<typeof senseQuerySchema>;

export const termBank = {
  senses: browseCall.input(senseQuerySchema).output(type<QueuePage<LikelySense>>()),
  problems: browseCall.input(problemQuerySchema.extend({ count })).output(type<QueuePage<QueuedProblem>>()),
  previewMerge: browseCall.input(z.object({ entryIds: someEntries })).output(type<MergePreview | null>()),
  planMergeAll: browseCall.input(mergeAllSchema).output(type<MergePlan>()),
  mergeAll: step.input(mergeAllSchema),
  keepApart: step.input(z.object({ entryIds: someEntries.min(2) })),
  /** With no kind, it takes the relation away. */
  relate: step.input(
    z.object({ entryId: idSchema, otherId: idSchema, kind: z.enum(RELATION_KINDS).optional() }),
  ),
  publish: jobCall(msg('Publishing the dictionary'))
    .input(
      entrySelectionSchema.extend({
        title: z.string().trim().min(1).max(200).optional(),
        examples: z.boolean(),
      }),
    )
    .output(type<Download>()),
};

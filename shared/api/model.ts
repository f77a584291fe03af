import { type } from '@orpc/contract';
import * as z from 'zod';
import { msg } from '../message.ts';
import {
  type ListedModel,
  type ModelProgress,
  type ModelRun,
  modelServerSchema,
  type ModelSetup,
  modelSetupSchema,
} from '../model-server.ts';
import { browseCall, idSchema, jobCall, segmentTextSchema, serverCall } from './procedure.ts';

/** Left out, the kept key serves; empty, there is none. A key never comes back to the page. */
const key = z.string().trim().max(2000).optional();

/** These belong to the computer, and wait for the network, so they need no lane. */
export const modelSetup = {
  get: serverCall.output(type<ModelSetup & { hasKey: boolean }>()),
  save: serverCall.input(modelSetupSchema.extend({ key })),
  models: serverCall.input(modelServerSchema.extend({ key })).output(type<ListedModel[]>()),
  /** Has an invented sentence translated. */
  test: serverCall
    .input(modelServerSchema.extend({ key }))
    .output(type<{ source: string; target: string; seconds: number }>()),
};

export const model = {
  /** Starts the draft unless it is kept or under way, and answers at once. One that nobody asks after is given up. */
  draft: browseCall
    .input(
      z.object({
        segmentId: idSchema,
        /** Set for a new answer in place of the kept one: an id for this asking, and the English to go on from. */
        anew: z.object({ id: z.string().max(100), typed: segmentTextSchema }).optional(),
      }),
    )
    .output(type<ModelProgress>()),
  /** Has the segments drafted that a pre-translation at `threshold` would find no match for. It fills none. */
  draftDocument: jobCall(msg('Drafting with the model'))
    .input(z.object({ documentId: idSchema, threshold: z.int().min(50).max(101) }))
    .output(type<ModelRun>()),
};

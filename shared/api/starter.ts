import { type } from '@orpc/contract';
import * as z from 'zod';
import type { Action } from '../history.ts';
import { FIELDS, type StarterPage } from '../vocabulary.ts';
import { browseCall } from './procedure.ts';

const querySchema = z.object({
  search: z.string().max(500),
  field: z.enum(FIELDS).optional(),
  offset: z.int().min(0),
  limit: z.int().min(0).max(500),
});
export type StarterQuery = z.infer<typeof querySchema>;

export const starter = {
  list: browseCall.input(querySchema).output(type<StarterPage>()),
  reject: browseCall.input(z.object({ id: z.int().min(0), english: z.string() })).output(type<Action>()),
  setEnabled: browseCall.input(z.object({ enabled: z.boolean() })),
};

import { type } from '@orpc/contract';
import { z } from 'zod';
import type { Action } from '../history.ts';
import { sourceLangSchema } from '../text.ts';
import { saveCall, termSchema } from './procedure.ts';

const pairSchema = z.object({ source: termSchema, target: termSchema });

export const review = {
  decide: saveCall
    .input(
      pairSchema.extend({
        lang: sourceLangSchema,
        status: z.enum(['approved', 'rejected']),
        corrects: pairSchema.optional(),
      }),
    )
    .output(type<Action>()),
};

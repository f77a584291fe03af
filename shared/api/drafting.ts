import { type } from '@orpc/contract';
import * as z from 'zod';
import type { FoundTerm, Part, Renaming } from '../drafting.ts';
import type { Action } from '../history.ts';
import {
  assistCall,
  browseCall,
  idSchema,
  saveCall,
  segmentInContext,
  segmentTextSchema,
  termSchema,
} from './procedure.ts';

const partName = z.object({ documentId: idSchema, source: termSchema, target: termSchema });

export const drafting = {
  terms: assistCall.input(segmentInContext).output(type<FoundTerm[]>()),
  complete: assistCall
    .input(
      segmentInContext.extend({
        typed: segmentTextSchema,
        following: segmentTextSchema.optional(),
        draft: segmentTextSchema.optional(),
      }),
    )
    .output(type<string>()),
  parts: browseCall.input(z.object({ documentId: idSchema })).output(type<Part[]>()),
  /** An empty `target` unsettles the part. */
  settlePart: saveCall.input(partName.extend({ target: z.string().trim().max(500) })).output(type<Action>()),
  renamings: browseCall.input(partName).output(type<Renaming[]>()),
  updateSegments: browseCall.input(partName.extend({ segmentIds: z.array(idSchema) })).output(type<Action>()),
};

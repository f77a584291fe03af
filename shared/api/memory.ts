import { type } from '@orpc/contract';
import { z } from 'zod';
import type { Match } from '../memory.ts';
import { assistCall, segmentInContext, segmentTextSchema } from './procedure.ts';

export const memory = {
  matches: assistCall
    .input(segmentInContext.extend({ previousSource: segmentTextSchema.optional() }))
    .output(type<Match[]>()),
};

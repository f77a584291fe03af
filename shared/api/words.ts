import { type } from '@orpc/contract';
import type { TermLink } from '../terms.ts';
import { assistCall, segmentInContext, segmentTextSchema } from './procedure.ts';

export const words = {
  linkTerms: assistCall
    .input(segmentInContext.extend({ target: segmentTextSchema }))
    .output(type<TermLink[]>()),
};

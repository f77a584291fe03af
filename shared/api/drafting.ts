import { type } from '@orpc/contract';
import type { FoundTerm } from '../drafting.ts';
import { assistCall, segmentInContext } from './procedure.ts';

export const drafting = {
  terms: assistCall.input(segmentInContext).output(type<FoundTerm[]>()),
};

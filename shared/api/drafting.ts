import { type } from '@orpc/contract';
import type { TermHit } from '../terms.ts';
import { assistCall, segmentInContext } from './procedure.ts';

export const drafting = {
  terms: assistCall.input(segmentInContext).output(type<TermHit[]>()),
};

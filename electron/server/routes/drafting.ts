import { findTerms } from '../../workbench/drafting/find-terms.ts';
import { api } from './context.ts';

const route = api.drafting;

export const drafting = route.router({
  terms: route.terms.handler(({ context, input }) => findTerms(context.db, input, input.source)),
});

import { linkTerms } from '../../workbench/words/link-terms.ts';
import { api } from './context.ts';

const route = api.words;

export const words = route.router({
  linkTerms: route.linkTerms.handler(({ context, input }) =>
    linkTerms(context.db, input, input.source, input.target),
  ),
});

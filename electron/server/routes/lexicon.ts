import { api } from './context.ts';

export const lexicon = api.lexicon.router({});

import { findMatches } from '../../workbench/memory/matches.ts';
import { api } from './context.ts';

const route = api.memory;

export const memory = route.router({
  matches: route.matches.handler(({ context, input }) => findMatches(context.db, input)),
});

import { editions } from './editions.ts';
import { fuzzySymbols } from './fuzzy-symbols.ts';
import { revisions } from './revisions.ts';

export const secondRelease = [
  // In the order that they run.
  editions,
  fuzzySymbols,
  revisions,
].join('');

import { editions } from './editions.ts';
import { revisions } from './revisions.ts';

export const secondRelease = [
  // In the order that they run.
  editions,
  revisions,
].join('');

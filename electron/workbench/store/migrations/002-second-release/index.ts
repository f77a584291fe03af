import { editions } from './editions.ts';

export const secondRelease = [
  // In the order that they run.
  editions,
].join('');

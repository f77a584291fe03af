import { expect, it } from 'vitest';
import { nextCase, wordsAt } from './change-case.ts';

it('goes round the cases, and keeps an acronym on the way up', () => {
  expect(['light guide', 'Light Guide', 'LIGHT GUIDE', 'an LED', 'a'].map(nextCase)).toEqual([
    'Light Guide',
    'LIGHT GUIDE',
    'light guide',
    'An LED',
    'A',
  ]);
  expect(wordsAt('the lid (3)', { start: 7, end: 7 })).toEqual({ start: 4, end: 7 });
});

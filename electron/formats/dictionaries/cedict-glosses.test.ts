import { expect, test } from 'vitest';
import { isCoarse } from './cedict-glosses.ts';

test('a sense is coarse by its label, and an ordinary one is kept', () => {
  const senses = [
    '(vulgar) rear end',
    '(Internet slang) awesome',
    'ovum',
    '(coll.) bulb',
    'shiitake',
    'slang',
  ];
  expect(senses.filter(isCoarse)).toEqual(['(vulgar) rear end', '(Internet slang) awesome']);
});

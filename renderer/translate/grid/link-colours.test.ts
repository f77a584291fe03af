import { expect, it } from 'vitest';
import { createPalette, LOOKS } from './link-colours.ts';

const many = Array.from({ length: LOOKS + 5 }, (_, n) => ({ source: `件${n}號`, english: `part ${n}` }));

it('gives the terms of a row different looks, whatever they had in other rows', () => {
  const palette = createPalette();
  const alone = many.map((term) => palette([term])[0]);
  expect(palette([many[3]])).toEqual([alone[3]]);
  const looks = palette(many);
  expect(new Set(looks.slice(0, LOOKS)).size).toBe(LOOKS);
  expect(palette(many.slice(0, 12))).toEqual(looks.slice(0, 12));
});

it('gives one term one look', () => {
  const pairs = [
    ['ＬＥＤ燈', 'LED lamp'],
    ['LED燈', 'lamp'],
    ['所述殼體', 'housings'],
    ['殼體', 'Housing'],
  ];
  expect(createPalette()(pairs.map(([source, english]) => ({ source, english })))).toEqual([0, 0, 1, 1]);
});

import { expect, it } from 'vitest';
import { findPlace } from './place.ts';

const SOURCE = '設於殼體的光源，蓋體覆蓋開口。';
const TERMS = { 殼體: 'housing', 光源: 'lamp', 蓋體: 'lid', 開口: 'opening' };
const spanIn = (text, words) => ({ start: text.indexOf(words), end: text.indexOf(words) + words.length });

it.each([
  ['', '殼體', 0],
  ['a lamp in', '殼體', 0],
  ['a lamp,', '蓋體', 8],
  ['a lamp in a housing', '蓋體', 0],
  ['a lamp in a housing, a lid', '開口', 8],
  ['a lamp in a housing, a lid over an opening.', undefined, 8],
])('after "%s" comes %s', (typed, words, clauseStart) => {
  const pairs = Object.entries(TERMS);
  const { clause, next } = findPlace({
    typed,
    clauses: [
      { start: 0, end: 8 },
      { start: 8, end: SOURCE.length },
    ],
    terms: pairs.map(([source, target]) => ({ ...spanIn(SOURCE, source), source, options: [{ target }] })),
    links: pairs
      .filter(([, target]) => typed.includes(target))
      .map(([source, target]) => ({ source: spanIn(SOURCE, source), target: spanIn(typed, target) })),
  });
  expect([next?.source, clause.start]).toEqual([words, clauseStart]);
});

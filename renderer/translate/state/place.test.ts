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
    source: SOURCE,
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

it('is not carried off by a link to a far mention, or by one stray', () => {
  const source = `${SOURCE}${'之'.repeat(100)}蓋體。${'之'.repeat(100)}轉動。`;
  const typed = 'a lamp, a lid turns';
  const farLid = { start: source.lastIndexOf('蓋體'), end: source.lastIndexOf('蓋體') + 2 };
  const { clause, next } = findPlace({
    source,
    typed,
    clauses: [
      [0, 8],
      [8, 15],
      [15, source.length],
    ].map(([start, end]) => ({ start, end })),
    terms: Object.keys(TERMS).map((words) => ({ ...spanIn(source, words), source: words, options: [] })),
    links: [
      { source: spanIn(source, '光源'), target: spanIn(typed, 'lamp') },
      { source: farLid, target: spanIn(typed, 'lid') },
      { source: spanIn(source, '轉動'), target: spanIn(typed, 'turns') },
    ],
  });
  expect([next.source, clause.start]).toEqual(['開口', 8]);
});

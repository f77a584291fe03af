import { expect, it } from 'vitest';
import { cutsWord, findIn, patternOf } from '../../ui/find-text.ts';
import { replaceFound } from './search.ts';

const replaced = (text, search, replacement) => replaceFound(text, search, findIn(text, search), replacement);

it.each([
  [
    'Pin: a pin, spindle, gripping',
    { query: 'pin', wholeWords: true },
    'axle',
    'Axle: an axle, spindle, gripping',
  ],
  ['PIN and pin', { query: 'pin', matchCase: true }, 'bolt', 'PIN and bolt'],
  [
    'Fig. 2 and Fig.13',
    { query: String.raw`Fig\. ?(\d+)`, isPattern: true },
    'FIG. $1',
    'FIG. 2 and FIG. 13',
  ],
  ['lid (1) ⟦1⟩x⟨1⟧ (12)', { query: '1', wholeWords: true }, '$1', 'lid ($1) ⟦1⟩x⟨1⟧ (12)'],
  ['a.c abc', { query: 'a.c' }, 'x', 'x abc'],
  ['abc', { query: 'x*', isPattern: true }, 'y', 'abc'],
])('replaces in %s', (text, search, replacement, result) =>
  expect(replaced(text, search, replacement)).toBe(result),
);

it('finds whole words in Chinese, in either width', () => {
  expect(findIn('該殼體（１０）與LED燈', { query: '殼體(10)', wholeWords: true })).toMatchObject([
    { start: 1, end: 7 },
  ]);
});

it('tells a broken pattern, and a hit inside a word', () => {
  expect(patternOf({ query: 'a)(b', isPattern: true, wholeWords: true })).toBeUndefined();
  expect(findIn('pin spindle', { query: 'pin' }).map((hit) => cutsWord('pin spindle', hit))).toEqual([
    false,
    true,
  ]);
});

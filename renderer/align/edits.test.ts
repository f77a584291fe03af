import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reversed, SIDES, spliced } from '../../shared/alignment.ts';
import {
  markOmitted,
  mergeWithNext,
  moveFirstUp,
  moveLastDown,
  rewrite,
  shiftDown,
  shiftUp,
  splitCell,
  splitRow,
} from './edits.ts';

/** "ab:AB c:C!" is two rows, a letter a sentence; the second is pinned. */
const parse = (text) =>
  text.split(' ').map((row) => {
    const [source, target] = row.replace('!', '').split(':');
    return { source: [...source], target: [...target], confidence: 1, pinned: row.endsWith('!') };
  });
const print = (rows) =>
  rows
    .map(({ source, target, pinned }) => `${source.join('')}:${target.join('')}${pinned ? '!' : ''}`)
    .join(' ');

test.each([
  ['merge', mergeWithNext, 'a:A b:B', 0, 'ab:AB'],
  ['split', splitRow, 'abc:AB', 0, 'a:A bc:B'],
  ['split into the gap below', splitCell(['X'], ['Y']), 'a:A b:', 0, 'a:X b:Y'],
  ['move up', moveFirstUp, 'a: :A', 1, 'a:A'],
  ['move down', moveLastDown, 'a:AB', 0, 'a:A :B'],
  ['shift down to a gap', shiftDown, 'a:A b:B c: d:D', 0, 'a: b:A c:B d:D'],
  ['shift down to a pin', shiftDown, 'a:A b:B c:C!', 0, 'a: b:A :B c:C!'],
  ['shift up', shiftUp, 'a: b:A :B c:C', 0, 'a:A b:B c:C'],
  ['omit', markOmitted, 'a:A', 0, ':A! a:'],
])('%s, in the English', (_, edit, before, index, after) => {
  const rows = parse(before);
  expect(print(spliced(rows, edit(rows, { index, side: 'target' })))).toBe(after);
});

test('a cell cannot be emptied', () => {
  expect(rewrite([])(parse('a:A'), { index: 0, side: 'source' })).toBeUndefined();
});

test('no series of edits loses or reorders a sentence, and each can be undone', () => {
  const edits = [mergeWithNext, splitRow, moveFirstUp, moveLastDown, shiftDown, shiftUp, markOmitted];
  const step = fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.constantFrom(...SIDES));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      let rows = parse('a:AB bc:C d: e:D! :E f:F');
      for (const [edit, index, side] of steps) {
        const splice = edit(rows, { index: index % rows.length, side });
        if (!splice) continue;
        expect(spliced(spliced(rows, splice), reversed(splice))).toEqual(rows);
        rows = spliced(rows, splice);
      }
      expect(SIDES.map((side) => rows.flatMap((row) => row[side]).join(''))).toEqual(['abcdef', 'ABCDEF']);
    }),
    { seed: 1 },
  );
});

import { expect, test } from 'vitest';
import { brokenTags, nextTags, outsideTags } from './tags.ts';

test('a caret steps over a tag, and a selection takes it whole', () => {
  expect(outsideTags('H⟦1⟩2', { start: 2, end: 2 }, true)).toEqual({ start: 4, end: 4 });
  expect(outsideTags('H⟦1⟩2', { start: 3, end: 3 }, false)).toEqual({ start: 1, end: 1 });
  expect(outsideTags('H⟦1⟩2', { start: 0, end: 2 }, true)).toEqual({ start: 0, end: 4 });
});

test('deleting a piece of a tag leaves the rest to be removed', () => {
  expect(brokenTags('H⟦1⟩2', { start: 3, end: 4 }, 0)).toEqual([{ start: 1, end: 3 }]);
  expect(brokenTags('H⟦1⟩2', { start: 0, end: 2 }, 1)).toEqual([{ start: 1, end: 3 }]);
  expect(brokenTags('H⟦1⟩2', { start: 1, end: 4 }, 0)).toEqual([]);
});

test('tags are offered in the order of the source', () => {
  const source = 'H⟦1⟩2⟨1⟧O⟦2⟧';
  expect(nextTags(source, 'H')).toEqual(['⟦1⟩', '⟨1⟧']);
  expect(nextTags(source, 'H⟦1⟩2')).toEqual(['⟨1⟧', '']);
  expect(nextTags(source, source)).toBeUndefined();
});

import { expect, test } from 'vitest';
import { cellsWith, nextCell } from './row-search.ts';

const row = (source: string[], target: string[]) => ({ source, target, confidence: 1, pinned: false });

test('finds cells on both sides whatever their case and width, and wraps around', () => {
  const rows = [
    row(['ＬＥＤ晶片。'], ['An LED chip.']),
    row(['殼體。'], []),
    row([], ['A lamp.', 'Its led.']),
  ];
  const cells = cellsWith(rows, 'led');
  expect(cells).toEqual([
    { index: 0, side: 'source' },
    { index: 0, side: 'target' },
    { index: 2, side: 'target' },
  ]);
  expect(nextCell(cells, cells[1], 0)).toBe(cells[1]);
  expect(nextCell(cells, cells[1], 1)).toBe(cells[2]);
  expect(nextCell(cells, cells[2], 1)).toBe(cells[0]);
  expect(nextCell(cells, cells[0], -1)).toBe(cells[2]);
  expect(cellsWith(rows, '')).toEqual([]);
});

import { expect, test } from 'vitest';
import { WHOLE_PAGE } from '../../../shared/pictures.ts';
import { placeLines } from './place-lines.ts';

const lines = [
  { page: 1, box: WHOLE_PAGE, text: '(57)灯具包括背扳。背板', unsure: [9] },
  { page: 2, box: WHOLE_PAGE, text: '设有散热片2。', unsure: [5] },
];
const place = (sources, id) =>
  placeLines(
    lines,
    sources.map((source, id) => ({ id, source })),
    id,
  ).map(({ line, start, end, unsure }) => [line.page, start, end, unsure.map(({ start }) => sources[id][start])]);

test('gives each segment its own lines and unsure characters', () => {
  const sources = ['灯具包括背扳。', '背板设有散热片2。'];
  expect(place(sources, 0)).toEqual([[1, 0, 7, ['扳']]]);
  expect(place(sources, 1)).toEqual([
    [1, 0, 2, []],
    [2, 2, 9, ['2']],
  ]);
});

test('a correction takes its own mark away, and moves the later ones', () => {
  expect(place(['该灯具包括背板。背板设有散热片2。'], 0).map((line) => line[3])).toEqual([[], ['2']]);
});

import { expect, test } from 'vitest';
import { WHOLE_PAGE } from '../../../shared/pictures.ts';
import { figuresAt, findFigure, viewsOf } from './views.ts';

const views = (...sheets) =>
  viewsOf([
    {
      id: 1,
      name: 'a.pdf',
      isAttached: true,
      sheets: sheets.map((names, i) => ({ page: i + 1, figures: names.map((name) => ({ name, box: WHOLE_PAGE })) })),
    },
  ]);

test('finds a figure by its name, then by its number, and by its place only where nothing is named', () => {
  const named = views(['1', '2A'], ['2B'], []);
  expect(['2B', '2', '1C', '3'].map((name) => findFigure(named, name)?.name)).toEqual(['2B', '2A', '1', undefined]);
  expect(findFigure(views([], [], []), '2').page).toBe(2);
});

test('a segment that names no figure is about the last one named', () => {
  const segments = [5, 6, 7, 8].map((id) => ({ id }));
  const mentions = { 6: ['1'], 8: ['3', '2'] };
  expect(segments.map((_, i) => figuresAt(mentions, segments, i))).toEqual([undefined, ['1'], ['1'], ['3', '2']]);
});

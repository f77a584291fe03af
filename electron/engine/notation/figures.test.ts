import { expect, test } from 'vitest';
import { captionedFigure, figuresNamedIn } from './figures.ts';

test.each([
  ['図３及び図１２（ａ）に示すように', ['3', '12A']],
  ['如图3所示，图3和附图4b是剖视图。', ['3', '4B']],
  ['請參閱第3圖、第2A圖及第十二圖與圖五', ['3', '2A', '12', '5']],
  ['see FIG. 3 and Figure 10C', ['3', '10C']],
  ['试图一种方法，使图1中LED的config 2', ['1']],
])('finds the figures of %s', (text, names) => expect(figuresNamedIn(text)).toEqual(names));

test('a caption is a figure and nothing else', () => {
  const texts = ['【図１０】', '图 2A', '第 1 圖', 'FIG . 4', '图1是剖视图', '【選択図】図１'];
  expect(texts.map(captionedFigure)).toEqual(['10', '2A', '1', '4', undefined, undefined]);
});

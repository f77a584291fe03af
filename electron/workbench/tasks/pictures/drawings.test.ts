import { createCanvas } from '@napi-rs/canvas';
import tiff from 'utif2';
import { expect, test } from 'vitest';
import { inventedDocx, inventedPdf, wordParagraph, wordRun } from '../../../formats/documents/testing.ts';
import { unzip, zip } from '../../../formats/zip/zip.ts';
import { pasteDocument } from '../../data/documents/documents.ts';
import { unwatched } from '../../store/job.ts';
import { testFile, testWorkspace } from '../../testing.ts';
import { importDocument } from '../document-files/import-document.ts';
import { attachDrawings, drawingsOf, drawPage, nameFigures } from './drawings.ts';

/** Its left half is black. */
function halfBlack(width) {
  const canvas = createCanvas(width, 20);
  canvas.getContext('2d').fillRect(0, 0, width / 2, 20);
  return canvas;
}
const figuresOf = (db, id) =>
  drawingsOf(db, id).files.flatMap(({ sheets }) =>
    sheets.map(({ page, figures }) => [page, ...figures.map(({ name }) => name)]),
  );

test('a PDF brings its sheets, each figure with its own part of the page', async () => {
  const db = testWorkspace();
  const pdf = inventedPdf([
    [[60, 200, '如图2所示，本发明的灯具具有背板。']],
    [
      [60, 150, '【図１】'],
      [60, 450, '【図３】'],
      [320, 150, '【図２】'],
    ],
  ]);
  const { documentId } = await importDocument(db, unwatched, testFile('a.pdf', pdf));
  const { files, mentions } = drawingsOf(db, documentId);
  expect(Object.values(mentions)).toEqual([['2']]);
  expect(figuresOf(db, documentId)).toEqual([[2, '1', '2', '3']]);
  const [first, second, third] = files[0].sheets[0].figures.map(({ box }) => box);
  expect([first.bottom, first.right < 0.6, second.left > 0.4]).toEqual([third.top, true, true]);
});

test.each(['above', 'below'])(
  'a Word file brings its pictures, with captions %s, and not its formulas',
  async (side) => {
    const picture = (id) => `<w:r><w:drawing><a:blip xmlns:a="a" r:embed="${id}"/></w:drawing></w:r>`;
    const figures = ['1', '2'].flatMap((n) => {
      const both = [wordParagraph(wordRun(`图${n}`)), wordParagraph(picture(`r${n}`))];
      return side === 'above' ? both : both.toReversed();
    });
    const docx = zip({
      ...unzip('a', inventedDocx([wordParagraph(wordRun('厚度满足'), picture('r1')), ...figures].join(''))),
      'word/_rels/document.xml.rels': Buffer.from(
        '<Relationships><Relationship Id="r1" Target="media/a.png"/><Relationship Id="r2" Target="/word/media/b.png"/></Relationships>',
      ),
      'word/media/a.png': halfBlack(20).toBuffer('image/png'),
      'word/media/b.png': halfBlack(40).toBuffer('image/png'),
    });
    const db = testWorkspace();
    const { documentId } = await importDocument(db, unwatched, testFile('a.docx', docx));
    expect(figuresOf(db, documentId)).toEqual([
      [1, '1'],
      [2, '2'],
    ]);
    const { width, height } = await drawPage(db, drawingsOf(db, documentId).files[0].id, 2);
    expect(width / height).toBe(2);
  },
);

test('pasted text has no drawings until a file is attached, whose figures can be numbered', async () => {
  const db = testWorkspace();
  const id = pasteDocument(db, { text: '如图3所示。' });
  expect(drawingsOf(db, id)).toEqual({ files: [], mentions: {} });
  await expect(attachDrawings(db, unwatched, id, testFile('a.txt', '图'))).rejects.toThrow(
    'a.txt: this is not a PDF',
  );
  const pixels = new Uint8Array(20 * 20 * 4).map((_, i) => (i % 4 === 3 || i % 80 >= 40 ? 255 : 0));
  const { fileId } = await attachDrawings(
    db,
    unwatched,
    id,
    testFile('fig_3.tif', Buffer.from(tiff.encodeImage(pixels, 20, 20))),
  );
  expect(figuresOf(db, id)).toEqual([[1, '3']]);
  expect((await drawPage(db, fileId, 1)).inked['3'].right).toBeCloseTo(0.5, 1);
  nameFigures(db, fileId, 1, '4a, 图5');
  expect(figuresOf(db, id)).toEqual([[1, '4A', '5']]);
});

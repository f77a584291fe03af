import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { UserError } from '../../../../shared/message.ts';
import { runDuiyi } from '../../../cli/testing.ts';
import { readDocument } from '../../../formats/read-document.ts';
import { inventedDocx, wordParagraph as p, wordRun as r } from '../../../formats/documents/testing.ts';
import { unzip, zip } from '../../../formats/zip/zip.ts';
import { listDocuments } from '../../data/documents/documents.ts';
import { confirmSegment } from '../drafts/drafts.ts';
import { mergeWithNext, splitSegment } from '../../data/documents/resegment.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { Cancelled, unwatched } from '../../store/job.ts';
import { testFile, testFolder, testWorkspace } from '../../testing.ts';
import { countUntranslated, exportDocument } from './export-document.ts';
import { importDocument } from './import-document.ts';
import { readPatentText } from './patent-text.ts';

const TEXT = '背板具有一凹槽，導光板設置於該凹槽內。光源發出光線。\r\n\r\n框體固定於該背板。';
const XLIFF = `<xliff version="2.0" srcLang="zh-TW" trgLang="en"><file id="f"><unit id="1">${[
  '甲<pc id="1">乙丙</pc>。',
  '丁<ph id="2"/>戊。',
  '己庚。',
]
  .map((source) => `<segment><source>${source}</source></segment>`)
  .join('')}</unit></file></xliff>`;

const open = async (db, name, content, options?) =>
  (await importDocument(db, unwatched, testFile(name, content), options)).documentId;
const translate = (db, id, english) =>
  listSegments(db, id).forEach(
    (segment, i) =>
      english(segment, i) &&
      confirmSegment(db, { segmentId: segment.id, target: english(segment, i), origin: null }),
  );
const readBack = async ({ name, content }) => (await readDocument(name, Buffer.from(content))).paragraphs;

test.each(['utf-8', 'utf-16be', 'big5', 'gb18030'])(
  'a text file in %s goes out as English, line for line',
  async (encoding) => {
    const db = testWorkspace();
    const id = await open(db, '燈具.txt', iconv.encode(TEXT, encoding, { addBOM: true }), { encoding });
    translate(db, id, (_, i) => ['A recess.', 'Light.'][i]);
    const { name, content } = exportDocument(db, id, 'txt');
    expect({ name, content }).toEqual({
      name: '燈具.en.txt',
      content: 'A recess. Light.\n\n框體固定於該背板。\n',
    });
    expect(countUntranslated(db, id)).toBe(1);
  },
);

test('a forgotten footnote stays with its sentence, and the export says so', async () => {
  const db = testWorkspace();
  const note = '<w:r><w:footnoteReference w:id="2"/></w:r>';
  const id = await open(db, 'a.docx', inventedDocx(p(r('標題')) + p(r('甲'), note, r('。乙。'))));
  translate(db, id, (_, i) => ['Title', 'A.', 'B.'][i]);
  const exported = exportDocument(db, id, 'docx');
  expect((await readBack(exported)).map(({ source }) => source)).toEqual(['Title', 'A.⟦1⟧ B.']);
  expect(exported.notes.map(({ values }) => values)).toEqual([{ listed: '2' }]);
});

test('the bilingual table has a row a segment', async () => {
  const db = testWorkspace();
  const id = await open(db, 'a.txt', '甲。乙。');
  translate(db, id, (_, i) => ['A\u0007 & B.'][i]);
  const cells = (await readBack(exportDocument(db, id, 'bilingual'))).map(({ source }) => source);
  expect(cells.slice(-5)).toEqual(['甲。', 'A & B.', 'Confirmed', '乙。', 'Not started']);
});

test('the bilingual table shows the superscripts of a Word file', async () => {
  const db = testWorkspace();
  const id = await open(
    db,
    'a.docx',
    inventedDocx(p(r('甲', '<w:b/>'), r('為10'), r('3', '<w:vertAlign w:val="superscript"/>'))),
  );
  translate(db, id, () => '⟦1⟩A⟨1⟧ is 10³');
  const cells = (await readBack(exportDocument(db, id, 'bilingual'))).map(({ source }) => source);
  expect(cells.slice(-3, -1)).toEqual(['甲為10³', 'A is 10³']);
});

test("memoQ's archive goes back with its other files", async () => {
  const db = testWorkspace();
  const skeleton = Uint8Array.of(1, 2, 3);
  const id = await open(
    db,
    'a.mqxlz',
    zip({ 'document.mqxliff': Buffer.from(XLIFF), 'skeleton.xml': skeleton }),
  );
  translate(db, id, (_, i) => i === 2 && 'C.');
  const exported = exportDocument(db, id, 'xliff');
  expect(unzip(exported.name, exported.content)['skeleton.xml']).toEqual(skeleton);
  expect((await readBack(exported))[0].segments[2].target).toBe('C.');
});

test('XLIFF keeps its segments, tags and English through any splits and merges', async () => {
  const db = testWorkspace();
  const english = (source) => source.replace(/\p{sc=Han}/gu, (character) => character.codePointAt(0));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(), fc.option(fc.nat(9), { freq: 2 })), { maxLength: 6 }),
      async (steps) => {
        const id = await open(db, 'a.xlf', XLIFF);
        const sources = listSegments(db, id).map(({ source }) => source);
        for (const [pick, offset] of steps) {
          const segments = listSegments(db, id);
          const segmentId = segments[pick % segments.length].id;
          try {
            if (offset === null) mergeWithNext(db, segmentId);
            else splitSegment(db, segmentId, offset);
          } catch (error) {
            if (!(error instanceof UserError)) throw error;
          }
        }
        translate(db, id, ({ source }) => english(source));
        const exported = exportDocument(db, id, 'xliff');
        const [{ segments }] = await readBack(exported);
        expect(exported.notes).toEqual([]);
        expect(segments.map(({ source }) => source)).toEqual(sources);
        expect(segments.map(({ target }) => target.replaceAll(' ', '')).join('')).toBe(
          english(sources.join('')),
        );
      },
    ),
    { seed: 7, numRuns: 40 },
  );
});

test.each([
  ['a.txt', '', 'the file is empty'],
  ['a.txt', ' \n', 'no text to translate'],
  ['a.docx', inventedDocx(p(r('甲'))).subarray(0, 200), 'damaged or cut short'],
  ['a.docx', 'text', 'not a Word document'],
  ['a.xlf', XLIFF.slice(0, -20), 'line 1: the file ends too early'],
  ['a.txt', '甲'.repeat(50_001), 'more than 50,000 characters'],
  ['a.zip', zip({ 'a.sdlxliff': Buffer.from(XLIFF) }), 'Unpack it'],
  ['a.sdlppx', zip({ 'a.txt': Buffer.from(TEXT) }), 'no file to translate'],
  ['a.xml', '<catalog/>', 'neither XLIFF nor'],
])('a bad %s adds nothing and names the cause', async (name, content, cause) => {
  const db = testWorkspace();
  await expect(open(db, name, content)).rejects.toThrow(cause);
  expect(listDocuments(db)).toEqual([]);
});

test('a cancelled import adds nothing', async () => {
  const db = testWorkspace();
  const job = {
    progress() {
      throw new Cancelled();
    },
  };
  await expect(importDocument(db, job, testFile('a.txt', TEXT))).rejects.toThrow(Cancelled);
  expect(listDocuments(db)).toEqual([]);
});

test('a patent to align is plain text, a paragraph a line', async () => {
  const file = testFile('a.docx', inventedDocx(p(r('背板'), r('凹槽', '<w:b/>')) + p(r('框體'))));
  expect((await readPatentText(file)).text).toBe('背板凹槽\n框體');
});

test('the command line imports, lists and exports', () => {
  const folder = testFolder();
  const duiyi = (...args) => runDuiyi(join(folder, 'w.duiyi'), args);
  expect(duiyi('import', 'document', testFile('a.xlf', XLIFF).path, '--domain', 'F21V').rows()).toMatchObject(
    [{ id: 1, added: 3 }],
  );
  expect(duiyi('export', 'documents').rows()).toMatchObject([
    { id: 1, name: 'a.xlf', format: 'xliff', domain: 'F21V' },
  ]);
  duiyi('export', 'document', '1', '--to', join(folder, 'out.xlf'));
  expect(readFileSync(join(folder, 'out.xlf'), 'utf8')).toBe(XLIFF);
  const missing = duiyi('export', 'document', '2', '--to', join(folder, 'none.txt'));
  expect([missing.status, existsSync(join(folder, 'none.txt'))]).toEqual([1, false]);
  expect(missing.stderr).toContain('There is no document 2.');
});

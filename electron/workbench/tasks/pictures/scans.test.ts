import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createCanvas, loadImage, PDFDocument } from '@napi-rs/canvas';
import { afterEach, expect, test, vi } from 'vitest';
import { formatMessage } from '../../../../shared/message.ts';
import { isGarbled } from '../../../formats/pdf/page-kinds.ts';
import { printedPage } from '../../../formats/scans/testing.ts';
import { zip } from '../../../formats/zip/zip.ts';
import { getDocument, listDocuments } from '../../data/documents/documents.ts';
import { getScan } from '../../data/documents/picture-files.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { Cancelled, unwatched } from '../../store/job.ts';
import { testFile, testFolder, testWorkspace } from '../../testing.ts';
import { alignDocuments } from '../alignment/align-documents.ts';
import { importDocument } from '../document-files/import-document.ts';
import { addScanData, findScanData } from '../language-data/scan-data.ts';

// The sentences are invented.
vi.setConfig({ testTimeout: 180_000 });
afterEach(() => vi.unstubAllEnvs());

const png = (lines, lang, degrees = 0) => printedPage(lines, lang, degrees).toBuffer('image/png');
const sourcesOf = (db, id) => listSegments(db, id).map(({ source }) => source);
const SIMPLIFIED = '本发明涉及一种电动车辆的充电系统，其具有数据收集单元。';
const TRADITIONAL = '本發明係關於一種電動車輛的充電系統，其具有資料收集單元。';

test.each([
  ['zh-Hans', SIMPLIFIED],
  ['zh-Hant', TRADITIONAL],
  ['ja', '本発明は、電動車両の充電システムに関するものである。'],
] as const)(
  'tells that a slanting picture is in %s, reads it and keeps where its line is',
  async (lang, text) => {
    const db = testWorkspace();
    const { documentId } = await importDocument(db, unwatched, testFile('page.png', png([text], lang, 0.5)));
    expect(sourcesOf(db, documentId)).toEqual([text]);
    expect(getDocument(db, documentId).displayLang).toBe(lang);
    const [{ box }] = getScan(db, documentId).paragraphs[0].lines;
    expect([box.left * 2480, box.top * 3508].map((pixels) => Math.round(pixels / 100))).toEqual([3, 5]);
  },
);

test('reads a clipping in large type on grey paper, which lies on its side', async () => {
  const canvas = createCanvas(300, 1000);
  const pen = canvas.getContext('2d');
  pen.fillStyle = '#bbb';
  pen.fillRect(0, 0, 300, 1000);
  pen.rotate(-Math.PI / 2);
  pen.globalCompositeOperation = 'multiply';
  const lines = [
    '如圖1所示，該系統包括電池、控制器以及多個感測器。',
    TRADITIONAL,
    '控制器30依據電池的溫度來調整充電電流的大小。',
  ];
  const page = printedPage(lines, 'zh-Hant');
  pen.drawImage(page, 200, 380, 1500, 450, -1000, 0, 1000, 300);
  const db = testWorkspace();
  const { documentId } = await importDocument(db, unwatched, testFile('a.png', canvas.toBuffer('image/png')));
  expect(sourcesOf(db, documentId)).toContain(TRADITIONAL);
  expect(getScan(db, documentId).paragraphs[0].lines[0].turn).toBe(90);
});

test('the numbers of a front page do not decide its language', async () => {
  const fields = Array.from(
    { length: 12 },
    (_, i) => `(${21 + i}) 201380099999.7${' '.repeat(90)}2015.01.28`,
  );
  const page = png([...fields, '', '', '', '', SIMPLIFIED, SIMPLIFIED, SIMPLIFIED, SIMPLIFIED], 'zh-Hans');
  const db = testWorkspace();
  const { documentId } = await importDocument(db, unwatched, testFile('front.png', page));
  expect(sourcesOf(db, documentId).at(-1)).toContain(SIMPLIFIED);
});

test('reads an archive in the order of its numbers, and aligns it', async () => {
  const db = testWorkspace();
  const pages = {
    'p10.png': png(['所述充电系统还包括一个控制器。'], 'zh-Hans'),
    'p9.png': png([SIMPLIFIED], 'zh-Hans'),
  };
  const english =
    'The invention relates to a charging system with a data unit.\nThe system also has a controller.';
  const files = [testFile('a.zip', zip(pages)), testFile('a.en.txt', english)];
  const { alignments } = await alignDocuments(db, unwatched, files, { method: 'combined' });
  expect(alignments.map(({ pairs }) => pairs)).toEqual([2]);
});

test('reads the scanned page among the text pages of a PDF', async () => {
  const pdf = new PDFDocument();
  const first = pdf.beginPage(595, 842);
  first.font = '12px sans-serif';
  first.fillText('This page has text of its own.', 70, 200);
  pdf.endPage();
  const lines = ['一', '二', '三', '四', '五', '六'].map(
    (n) => `第${n}个实施例提供了一种电动车辆的充电系统和数据收集单元。`,
  );
  pdf.beginPage(595, 842).drawImage(await loadImage(png(lines, 'zh-Hans')), 0, 0, 595, 842);
  pdf.endPage();
  const db = testWorkspace();
  const { documentId, notes } = await importDocument(db, unwatched, testFile('mixed.pdf', pdf.close()));
  expect(sourcesOf(db, documentId).join('')).toMatch(/^This page has text of its own.*第六个/);
  expect(formatMessage(notes[0])).toContain('as Simplified Chinese: 2.');
});

test('takes text of private codes, or of letters from all over Unicode, for a broken layer', () => {
  const page = (text) => ({
    number: 1,
    width: 1,
    height: 1,
    turned: 0,
    fragments: [{ text, left: 0, right: 1, y: 0, size: 1 }],
  });
  const texts = ['\ue001\ue002\ue003的', 'ᵜਁ᰾⎹৺аᮠᦞ', '厚度为5µm，α≤30°。センサー'];
  expect(texts.map((text) => isGarbled(page(text)))).toEqual([true, true, false]);
});

test('a cancel, or a picture that is cut short, leaves no document', async () => {
  const db = testWorkspace();
  const page = png([SIMPLIFIED], 'zh-Hans');
  const job = {
    progress({ template }) {
      if (template.startsWith('Recognising')) throw new Cancelled();
    },
  };
  await expect(importDocument(db, job, testFile('a.png', page))).rejects.toThrow(Cancelled);
  await expect(importDocument(db, unwatched, testFile('b.png', page.subarray(0, 20)))).rejects.toThrow(
    'b.png: the file is damaged',
  );
  expect(listDocuments(db)).toEqual([]);
});

test('asks for language data, takes only the right file, and downloads only when asked', async () => {
  const system = findScanData();
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end(readFileSync(system['zh-Hans']));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  vi.stubEnv('TESSDATA_PREFIX', testFolder());
  vi.stubEnv('DUIYI_CONFIG_DIR', testFolder());
  vi.stubEnv('DUIYI_DATA_MIRROR', `http://127.0.0.1:${(server.address() as { port: number }).port}`);
  const db = testWorkspace();
  const scan = testFile('scan.png', png([SIMPLIFIED], 'zh-Hans'));
  try {
    await expect(importDocument(db, unwatched, scan)).rejects.toThrow('scan.png: it is a scan');
    const cutShort = testFile('cut', readFileSync(system['zh-Hans']).subarray(0, 2_000_000));
    for (const wrong of [{ name: 'jpn', path: system.ja }, cutShort])
      await expect(addScanData(db, unwatched, 'zh-Hans', wrong)).rejects.toThrow(
        'this is not chi_sim.traineddata',
      );
    await expect(addScanData(db, unwatched, 'en', testFile('eng', 'hello'))).rejects.toThrow(
      'this is not eng',
    );
    expect([requests, findScanData()]).toEqual([[], {}]);
    await addScanData(db, unwatched, 'zh-Hans', 'publisher');
    expect(requests).toEqual(['/chi_sim.traineddata']);
    expect(sourcesOf(db, (await importDocument(db, unwatched, scan)).documentId)).toEqual([SIMPLIFIED]);
  } finally {
    server.close();
  }
});

import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { testFile } from '../workbench/testing.ts';
import { detectFormat } from './detect-format.ts';
import { readEntries, readUnits } from './records.ts';
import { writeXlsx } from './tables/xlsx.ts';
import { readAll } from './testing.ts';

// All files here are invented.

const read = (reader, name, content, options) => readAll(reader, testFile(name, content), options);

async function entries(...args) {
  const { records, skipped } = await read(readEntries, ...args);
  return {
    records,
    skipped,
    terms: records.map(({ terms }) => terms.map(({ lang, text }) => `${lang} ${text}`).join(', ')),
  };
}

const tableOf = (row, cell) => (rows) => rows.map((cells) => row(cells.map(cell).join(''))).join('\n');
const ROWS = [
  ['中文', 'English'],
  ['導光板', 'light guide plate'],
  ['背光模組', 'backlight module'],
];
const CLEAN = ['zh 導光板, en light guide plate', 'zh 背光模組, en backlight module'];

describe('a glossary as people save it', () => {
  const csv = ROWS.join('\n');
  test.each([
    ['clean', 'a.csv', csv],
    ['without a header', 'a.csv', ROWS.slice(1).join('\r')],
    ['UTF-16 with tabs', 'a.txt', iconv.encode(csv.replaceAll(',', '\t'), 'utf-16')],
    ['semicolons, named', 'a.csv', `sep=;\r\n${csv.replaceAll(',', ';')}`],
    ['a title and empty rows', 'a.csv', `Terms of 2024,\n,\n${csv.replaceAll('\n', '\n\n')}\n,\n`],
    [
      'swapped under its headings',
      'a.csv',
      'source,target\nlight guide plate,導光板\nbacklight module,背光模組',
    ],
    ['one swapped row', 'a.csv', 'ZH_tw,en-US\n導光板,light guide plate\nbacklight module,背光模組'],
    ['whole lines quoted', 'a.csv', ROWS.map((row) => `"${row}"`).join('\r\n')],
    [
      'numbers and a third language',
      'a.csv',
      'No.,de,英文名稱,中文名稱\n1,Platte,light guide plate,導光板\n2,Modul,backlight module,背光模組',
    ],
    ['HTML entities', 'a.csv', csv.replace('guide plate', 'guide&nbsp;plate').replace('板', '&#x677F;')],
    [
      'HTML named .xls',
      'a.xls',
      `<table>${tableOf(
        (row) => `<tr>${row}`,
        (cell) => `<td> ${cell}\n</td>`,
      )(ROWS)}</table>`,
    ],
    [
      'SpreadsheetML',
      'a.xml',
      `<Workbook><Table>${tableOf(
        (row) => `<Row><Cell ss:Index="2"/>${row}</Row>`,
        (cell) => `<Cell><Data>${cell}</Data></Cell>`,
      )(ROWS)}</Table></Workbook>`,
    ],
  ])('%s', async (_, name, content) => {
    expect(await entries(name, content)).toMatchObject({ terms: CLEAN, skipped: [] });
  });

  test('xlsx', async () => {
    const [workbook] = await Array.fromAsync(writeXlsx(ROWS));
    expect((await entries('a.xlsx', workbook)).terms).toEqual(CLEAN);
  });

  test('an OmegaT glossary has comments, and its quotation marks are text', async () => {
    const { terms, records } = await entries(
      'glossary.txt',
      '# Glossary -*- coding: utf-8 -*-\n基板\tsubstrate\nＯリング\t"O" ring\tseals\n',
    );
    expect(terms).toEqual(['ja 基板, en substrate', 'ja Ｏリング, en "O" ring']);
    expect(records[1].note).toBe('seals');
  });

  test('the user can correct the columns', async () => {
    const { terms } = await entries('a.csv', '基板,noun,substrate', {
      columns: ['ja', 'partOfSpeech', 'en'],
    });
    expect(terms).toEqual(['ja 基板, en substrate']);
  });

  test('bad rows are listed by line, and an open quote stops the file', async () => {
    const { terms, skipped } = await entries(
      'a.csv',
      '中文,English,Note\n板,plate,"two\nlines"\n膜,,\n槽,tank, large,x\n',
    );
    expect(terms).toEqual(['zh 板, en plate']);
    expect(skipped).toEqual(['4: it has no English', expect.stringMatching(/^5: it has more cells/)]);
    await expect(entries('a.csv', `${csv}\n槽,"tan`)).rejects.toThrow(
      /a\.csv, line 4: a quoted cell never ends/,
    );
  });
});

test('TMX in any version pairs Chinese and Japanese with English, and keeps what is around the text', async () => {
  const tmx = `<tmx version="1.1"><header srclang="EN-us"/><body>
    <tu changeid="amy" tuid="7" changedate="20200102T030405Z"><note>checked</note><prop type="client">A</prop>
      <tuv lang="EN-us"><seg>H<bpt i="1">&lt;sub></bpt>2<ept i="1">&lt;/sub></ept>O<ph type="lb"/>tank</seg></tuv>
      <tuv lang="de"><seg>Tank</seg></tuv><tuv lang="ZH_cn"><seg>水箱</seg></tuv><tuv xml:lang="ja-JP"><seg>水槽</seg></tuv></tu>
    <tu><tuv lang="ja"><seg>蓋</seg></tuv><tuv lang="en"><seg> </seg></tuv></tu></body></tmx>`;
  const { records, skipped } = await read(readUnits, 'a.tmx', tmx);
  expect(records).toMatchObject([
    {
      lang: 'zh',
      source: '水箱',
      target: 'H₂O tank',
      author: 'amy',
      updatedAt: '2020-01-02T03:04:05.000Z',
      details: {
        attributes: { tuid: '7' },
        notes: ['checked'],
        properties: [['client', 'A']],
        source: { tag: 'zh-CN' },
        target: { markup: 'H<bpt i="1">&lt;sub&gt;</bpt>2<ept i="1">&lt;/sub&gt;</ept>O<ph type="lb"/>tank' },
      },
    },
    { lang: 'ja', source: '水槽' },
  ]);
  expect(skipped).toEqual(['5: it has no English']);
  expect((await read(readUnits, 'a.tmx', tmx, { lang: 'ja' })).records).toHaveLength(1);
});

test.each([
  ['martif', 'termEntry', 'langSet', '<tig>', '</tig>'],
  ['martif', 'termEntry', 'langSet', '<ntig><termGrp>', '</termGrp></ntig>'],
  ['tbx', 'conceptEntry', 'langSec', '<termSec>', '</termSec>'],
])('TBX: %s %s %s %s', async (root, entry, language, open, close) => {
  const term = (text, status = '') =>
    `${open}<term>${text}</term><termNote type="administrativeStatus">${status}</termNote>${close}`;
  const { records } = await entries(
    'a.tbx',
    `<${root}><text><body><${entry}><descrip type="subjectField">G21</descrip>
      <${language} xml:lang="fr"><note>non</note>${term('cœur')}</${language}>
      <${language} xml:lang="zh-Hant">${term('爐心')}</${language}>
      <${language} xml:lang="en">${term('heart', 'deprecatedTerm-admn-sts')}${term('core')}</${language}>
    </${entry}></body></text></${root}>`,
  );
  const terms = [
    { text: '爐心', usage: 'preferred' },
    { text: 'heart', usage: 'forbidden' },
    { text: 'core', usage: 'preferred' },
  ];
  expect(records).toMatchObject([{ terms, domains: ['G21'], note: '' }]);
});

test('CC-CEDICT', async () => {
  const { terms, skipped } = await entries(
    'cedict_ts.u8',
    '# A header\n導板 导板 [dao3 ban3] /(Tw) guide plate/to guide/\n閥 阀 [fa2] /see 閥門/\n',
  );
  expect(terms).toEqual(['zh 導板, zh 导板, en guide plate, en guide']);
  expect(skipped).toHaveLength(1);
});

test('EDICT and JMdict give an entry a sense', async () => {
  const expected = ['ja 基板, en substrate', 'ja 基板, en board, en card'];
  const edict =
    '　？？？ /A header/\n基板 [きばん] /(n) (1) substrate (of a chip)/(n) (2) {comp} board/card/(P)/EntL1X/\n';
  expect((await entries('edict', edict)).terms).toEqual(expected);
  const jmdict = await entries(
    'JMdict',
    `<!DOCTYPE JMdict [<!ENTITY n "noun (common)">]><JMdict><entry><k_ele><keb>基板</keb></k_ele><r_ele><reb>きばん</reb></r_ele>
      <sense><pos>&n;</pos><gloss>substrate</gloss></sense><sense><gloss>board</gloss><gloss>card</gloss></sense>
      <sense><gloss xml:lang="ger">Platine</gloss></sense></entry></JMdict>`,
  );
  expect(jmdict.terms).toEqual(expected);
  expect(jmdict.records[1]).toMatchObject({ partOfSpeech: 'noun', note: 'きばん' });
});

test.each([
  ['patent.txt', '一種背光模組，包含導光板。\n該導光板具有凹槽,以及LED光源。', 'document'],
  [
    'patent.txt',
    '【請求項１】\t基板と、電極とを備える装置。\n【請求項２】\t請求項１に記載の装置。',
    'document',
  ],
  ['patent.txt', '[0001]\t本發明關於一種裝置。\n[0002]\t該裝置包含LED。', 'document'],
  ['patent.txt', '10\t殼體\n12\t開口', 'document'],
  ['words.txt', 'Ba01A01= 甲 乙\nBa01A02= 丙 丁', 'thesaurus'],
  ['memory.xml', '<?xml version="1.0"?><!-- saved --><tmx/>', 'tmx'],
  ['job.xml', '<xliff/>', 'xliff'],
])('%s with %j is a %s', async (name, content, format) => {
  expect(await detectFormat(testFile(name, content))).toBe(format);
});

import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { testFile } from '../workbench/testing.ts';
import { readEntries, readUnits } from './records.ts';
import { readAll } from './testing.ts';
import { zip } from './zip/zip.ts';

// All files here are invented.

const MARKS = { preferred: '', admitted: '~', forbidden: '!' };

async function entries(name, content, options) {
  const read = await readAll(readEntries, testFile(name, content), options);
  return {
    ...read,
    terms: read.records.map(({ terms }) => terms.map(({ text, usage }) => MARKS[usage] + text).join(' | ')),
  };
}
const archive = (parts) =>
  zip(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));

describe('lists side by side', () => {
  const apart = ['齿轮 | gear', '弹簧 | spring', '螺母 | nut'];
  test.each([
    '中文,英文,中文,英文\n齿轮,gear,螺母,nut\n弹簧,spring,,',
    'No.,English,中文,No.,English,中文\n1,gear,齿轮,3,nut,螺母\n2,spring,弹簧,,,',
    '中文,英文,,英文,中文\n齿轮,gear,,nut,螺母\n弹簧,spring,,,',
    '齿轮,gear,,螺母,nut\n弹簧,spring,,,',
  ])('%j', async (csv) => expect(await entries('a.csv', csv)).toMatchObject({ terms: apart, skipped: [] }));

  test('are asked about where they may be synonyms', async () => {
    const csv = '中文1,英文1,中文2,英文2\n齿轮,gear,螺母,nut\n弹簧,spring,,';
    await expect(entries('a.csv', csv)).rejects.toThrow(/line 1: .*--lists/);
    expect((await entries('a.csv', csv, { lists: 'side-by-side' })).terms).toEqual(apart);
    expect((await entries('a.csv', csv, { lists: 'one' })).terms[0]).toBe('齿轮 | ~螺母 | gear | ~nut');
  });
});

describe('a list that lacks a column', () => {
  test.each([
    '中文,英文,中文\n齿轮,gear,螺母',
    '中文,英文,,英文\n齿轮,gear,,nut',
    '英文,,中文,英文\nnut,,齿轮,gear',
    'No.,中文,英文,No.,英文\n1,齿轮,gear,2,nut',
  ])('is asked about: %j', async (csv) => {
    await expect(entries('a.csv', csv)).rejects.toThrow('--lists');
    const { terms, skipped } = await entries('a.csv', csv, { lists: 'side-by-side' });
    expect([terms, skipped.length]).toEqual([['齿轮 | gear'], 1]);
  });

  test('is not seen in a variant, and synonyms under one heading are named', async () => {
    expect((await entries('a.csv', '中文,英文,大陸譯名\n雷射,laser,激光')).terms).toEqual([
      '雷射 | ~激光 | laser',
    ]);
    expect(JSON.stringify((await entries('a.csv', '中文,英文,英文\n齿轮,gear,cog')).notes)).toContain(
      'synonyms',
    );
  });
});

test.each([
  [
    'a.csv',
    '中文,英文\n齿轮,gear\n弹簧,spring\n英文,中文\nnut,螺母\nbolt,螺栓',
    '齿轮 | gear,弹簧 | spring,螺母 | nut,螺栓 | bolt',
  ],
  ['a.txt', '1. 齿轮 - gear\n2、螺母（nut）', '齿轮 | gear,螺母 | nut'],
  ['a.csv', '中文,英文\n阀,valve {cock; tap}', '阀 | valve | ~cock | ~tap'],
  ['a.csv', 'CID,en,zh,status\n1,gear,齿轮,approved\n1,gear,牙轮,forbidden', '齿轮 | gear | !牙轮'],
])('%s with %j', async (name, text, read) => expect((await entries(name, text)).terms.join()).toBe(read));

describe('several statuses', () => {
  test.each([
    ['Status,中文,Status,English\napproved,齿轮,forbidden,cog', '齿轮 | !cog'],
    ['中文,英文,中文状态,英文状态\n齿轮,gear,禁用,首选', '!齿轮 | gear'],
    ['日本語,English,Status (English),Status (Japanese)\n歯車,gear,approved,forbidden', '!歯車 | gear'],
    ['中文,English 1,English 2,Status 1,Status 2\n齿轮,cog,gear,forbidden,approved', '齿轮 | !cog | gear'],
    ['中文,English,Status,Alternative,English 2\n齿轮,cog,forbidden,,gear', '齿轮 | !cog | gear'],
  ])('go each to its term: %j', async (csv, read) =>
    expect((await entries('a.csv', csv)).terms).toEqual([read]),
  );

  test('are asked about where they stand away from the terms', async () => {
    const csv = '中文,English,Status,Status\n齿轮,gear,forbidden,approved';
    await expect(entries('a.csv', csv)).rejects.toThrow('--columns');
    const columns = ['zh', 'en', 'sourceUsage', 'targetUsage'];
    expect((await entries('a.csv', csv, { columns })).terms).toEqual(['!齿轮 | gear']);
  });
});

describe('forbidden terms', () => {
  test.each([
    ['a column of them', '中文,英文,禁用译法\n齿轮,gear,cog'],
    ['under an English heading', 'Chinese,Preferred term,Do not use\n齿轮,gear,cog'],
    ['right and wrong', '原文,正,误\n齿轮,gear,cog'],
    ['a no', '中文,英文,Allowed\n齿轮,gear,yes\n齿轮,cog,no'],
    ['a title in the list', '中文,英文\n齿轮,gear\n禁用术语\n齿轮,cog'],
    ['a remark in the cell', '中文,英文\n齿轮,gear (not: cog)'],
    ['a cross in the cell', '中文,英文\n齿轮,gear; ×cog'],
    ['a bare note', '中文,英文,备注\n齿轮,gear,\n齿轮,cog,禁用'],
    ['a tick', '中文,English,Forbidden\n齿轮,gear,\n齿轮,cog,x'],
    ['a cross', '中文,英文,使用可否\n齿轮,gear,○\n齿轮,cog,×'],
    ['a status under any heading', '中文,English,Flag\n齿轮,gear,approved\n齿轮,cog,deprecated'],
    ['a status beside a part of speech', '齿轮,gear,名词,preferred\n齿轮,cog,名词,forbidden'],
    ['a status without a header', '齿轮,gear,approved\n齿轮,cog,forbidden'],
    [
      'flags for each language',
      'CID,zh,forbidden,de,forbidden,en,forbidden\n7,齿轮,false,Rad,true,gear,false\n7,齿轮,false,,,cog,true',
    ],
    [
      'UTX 1.1',
      '#UTX 1.11; zh-CN/en-US; 2020-01-01\n#a comment\n#src\ttgt\tsrc:pos\tterm status\n齿轮\tgear\tnoun\t\n齿轮\tcog\tnoun\tforbidden\n#弹簧\tspring\tnoun\t',
    ],
    [
      'UTX 1.2',
      '#UTX 1.20\n#term:zh\tterm:en\tterm status:zh\tterm status:en\n齿轮\tgear\tapproved\tapproved\n齿轮\tcog\tapproved\tforbidden',
    ],
    [
      'memoQ',
      'Entry_ID,Chinese_PRC_Def,Chinese_PRC,Term_Info,Term_Example,English_United_States_Def,English_United_States,Term_Info,Term_Example,English_United_States,Term_Info,Term_Example\n0,,齿轮,CasePermissive;HalfPrefix,,,gear,CasePermissive;HalfPrefix,,cog,CasePermissive;HalfPrefix;NonTerm,',
    ],
  ])('%s', async (_, csv) => expect((await entries('a.csv', csv)).terms).toEqual(['齿轮 | gear | !cog']));

  test('in a table of their own', async () => {
    expect((await entries('a.csv', '禁用词,\n中文,英文\n齿轮,cog')).terms).toEqual(['齿轮 | !cog']);
  });

  test('stay out of a memory', async () => {
    const { records, skipped } = await readAll(
      readUnits,
      testFile('a.csv', 'zh,en,status\n齿轮,gear,\n齿轮,cog,forbidden'),
    );
    expect([records.map(({ target }) => target), skipped]).toEqual([
      ['gear'],
      ['3: it is marked as forbidden'],
    ]);
  });

  test('an unknown status and an unused column are named', async () => {
    expect(
      (await entries('a.csv', '中文,English,Status,Client,Empty\n齿轮,gear,ask Lin,Acme,')).notes,
    ).toEqual([
      'The status “ask Lin” is not known, so its terms were not marked.',
      'These columns were left out: Client.',
    ]);
  });
});

test.each([
  ['齿轮 gear\nLED 灯 LED lamp', 'a.txt'],
  ['中文 英文\ngear 齿轮\nLED lamp = LED 灯', 'a.csv'],
  ['齿轮\u3000gear\nLED 灯：LED lamp', 'a.txt'],
])('a list typed as %j', async (text, name) => {
  expect((await entries(name, text)).terms).toEqual(['齿轮 | gear', 'LED 灯 | LED lamp']);
});

describe('struck-out text, merged cells and scripts', () => {
  const expected = {
    terms: ['齿轮 | gear | ~gearwheel', '水箱 | H₂O tank'],
    notes: ['Struck-out text was left out.'],
  };
  const workbook = (strings, rows, merges = '') =>
    archive({
      'xl/workbook.xml':
        '<workbook xmlns:r="r"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>',
      'xl/_rels/workbook.xml.rels':
        '<Relationships><Relationship Id="r1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/s.xml"/></Relationships>',
      'xl/styles.xml':
        '<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs></styleSheet>',
      'xl/sharedStrings.xml': `<sst>${strings.map((string) => `<si>${string}</si>`).join('')}</sst>`,
      'xl/worksheets/s.xml': `<worksheet><sheetData>${rows
        .map(
          (cells) =>
            `<row r="${cells[0][0].slice(1)}">${cells.map(([at, string, style = 0]) => `<c r="${at}" s="${style}" t="s"><v>${string}</v></c>`).join('')}</row>`,
        )
        .join('')}</sheetData>${merges}</worksheet>`,
    });

  test('xlsx, where a first run has the font of its cell', async () => {
    const strings = [
      '<t>齿轮</t>',
      '<r><t>cog</t></r><r><rPr/><t> gear</t></r>',
      '<t>gearwheel</t>',
      '<t>水箱</t>',
      '<r><t>H</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>2</t></r><r><t>O tank</t></r>',
    ];
    const rows = [
      [
        ['B2', 0],
        ['C2', 1, 1],
      ],
      [['C3', 2]],
      [
        ['B5', 3],
        ['C5', 4],
      ],
      [
        ['B6', 3, 1],
        ['C6', 2, 1],
      ],
    ];
    const file = workbook(strings, rows, '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>');
    expect(await entries('a.xlsx', file)).toMatchObject(expected);
  });

  test('furigana show that kanji are Japanese', async () => {
    const file = workbook(
      ['<t>電池</t><rPh><t>デンチ</t></rPh>', '<t>battery</t>'],
      [
        [
          ['A1', 0],
          ['B1', 1],
        ],
      ],
    );
    expect((await entries('a.xlsx', file)).records[0].terms[0]).toMatchObject({ lang: 'ja', text: '電池' });
  });

  const run = (text, look = '') => `<r><rPr>${look}</rPr><t>${text}</t></r>`;
  const cell = (runs, merge = '') => `<tc><tcPr>${merge}</tcPr><p>${runs}</p></tc>`;
  test.each([
    [
      'a.html',
      '<table><tr><td rowspan=2>齿轮<td><s>cog</s> gear<tr><td>gearwheel<tr><td>水箱<td>H<sub>2</sub>O tank</table>',
    ],
    [
      'a.xml',
      `<Workbook><Table><Row><Cell MergeDown="1"><Data>齿轮</Data></Cell><Cell><Data><S>cog</S> gear</Data></Cell></Row>
      <Row><Cell Index="2"><Data>gearwheel</Data></Cell></Row><Row><Cell><Data>水箱</Data></Cell><Cell><Data>H<Sub>2</Sub>O tank</Data></Cell></Row></Table></Workbook>`,
    ],
    [
      'a.docx',
      archive({
        'word/document.xml': `<document><tbl><tr>${cell(run('齿轮'), '<vMerge val="restart"/>')}${cell(run('cog', '<strike/>') + run(' gear'))}</tr>
          <tr>${cell('', '<vMerge/>')}${cell(run('gearwheel'))}</tr>
          <tr>${cell(run('水箱'))}${cell(run('H') + run('2', '<vertAlign val="subscript"/>') + run('O tank'))}</tr></tbl></document>`,
      }),
    ],
  ])('%s', async (name, content) => expect(await entries(name, content)).toMatchObject(expected));
});

test('JMdict: an adjectival noun is an adjective, and an explanation is no term', async () => {
  const { records, terms } = await entries(
    'JMdict',
    `<JMdict><entry><k_ele><keb>平坦</keb></k_ele><sense><pos>adjectival nouns or quasi-adjectives</pos><pos>noun</pos>
      <gloss>flat</gloss><gloss g_type="expl">having no bumps</gloss></sense></entry></JMdict>`,
  );
  expect(terms).toEqual(['平坦 | flat']);
  expect(records[0]).toMatchObject({ partOfSpeech: 'adjective', definition: 'flat; having no bumps' });
});

test('MultiTerm', async () => {
  const field = (type, text) => `<descripGrp><descrip type="${type}">${text}</descrip></descripGrp>`;
  const { records, terms, notes } = await entries(
    'a.xml',
    `<mtf><conceptGrp>${field('Subject', 'Gears')}${field('Client', 'Acme')}
      <languageGrp><language type="Chinese" lang="ZH-CN"/><termGrp><term>齿轮</term></termGrp></languageGrp>
      <languageGrp><language type="English" lang="EN"/>${field('Definition', 'A toothed wheel')}
        <termGrp><term>cog</term>${field('Status', 'Deprecated')}</termGrp><termGrp><term>gear</term></termGrp></languageGrp>
    </conceptGrp></mtf>`,
  );
  expect([terms, notes]).toEqual([['齿轮 | !cog | gear'], ['These fields were left out: Client.']]);
  expect(records[0]).toMatchObject({ domains: ['Gears'], definition: 'A toothed wheel' });
});

test.each([
  ['中文,,英文,\n繁體,簡體,推薦,禁用\n雷射,激光,laser,lazer', '雷射 | ~激光 | laser | !lazer'],
  ['No.,日本語,English,\n,,Preferred,Forbidden\n1,台座,base,seat', '台座 | base | !seat'],
  ['中文,英文,\n禁用,forbid,a remark', '禁用 | forbid'],
])('a header of two rows: %j', async (csv, read) =>
  expect((await entries('a.csv', csv)).terms).toEqual([read]),
);

test('TBX forbids a term by the fields of other tools too', async () => {
  const term = (text, field) => `<tig><term>${text}</term>${field}</tig>`;
  const english = [
    term('cog', '<termNote type="forbidden">true</termNote>'),
    term('wheel', '<descripGrp><descrip type="Status">Do not use</descrip></descripGrp>'),
    term('gear', '<termNote type="forbidden">false</termNote><descrip type="context">Avoid noise.</descrip>'),
  ];
  const tbx = `<martif type="TBX"><text><body><termEntry><langSet xml:lang="zh">${term('齿轮', '')}</langSet><langSet xml:lang="en">${english.join('')}</langSet></termEntry></body></text></martif>`;
  expect((await entries('a.tbx', tbx)).terms).toEqual(['齿轮 | !cog | !wheel | gear']);
});

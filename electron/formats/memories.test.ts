import Database from 'better-sqlite3';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { testFile } from '../workbench/testing.ts';
import { readUnits } from './records.ts';
import { readAll } from './testing.ts';

// All files here are invented.

const tmx = (segment) =>
  testFile(
    'a.tmx',
    `<tmx><body><tu><tuv lang="zh"><seg>压力</seg></tuv><tuv lang="en"><seg>${segment}</seg></tuv></tu></body></tmx>`,
  );

test.each([
  ['10<bpt i="1">&lt;cf superscript="on"></bpt>3<ept i="1">&lt;/cf></ept> Pa', '10³ Pa'],
  ['10<bpt i="1" type="x-superscript"/>-3<ept i="1"/> Pa', '10⁻³ Pa'],
  ['10<ut>{\\super </ut>3<ut>}</ut> Pa', '10³ Pa'],
  ['CO<ph>&lt;sub></ph>2<ph>&lt;/sub></ph> gas', 'CO₂ gas'],
  ['m<hi type="sup">2</hi> each', 'm² each'],
  ['a <bpt i="1">&lt;cf superscript="off" bold="on"></bpt>2<ept i="1">&lt;/cf></ept>', 'a 2'],
])('TMX: %s', async (segment, text) => {
  expect((await readAll(readUnits, tmx(segment))).records[0].target).toBe(text);
});

test('a tag that may be a power is never read as more digits', async () => {
  const { records, skipped } = await readAll(readUnits, tmx('10<bpt i="1" type="7"/>3<ept i="1"/> Pa'));
  expect([records, skipped]).toEqual([[], [expect.stringContaining('power')]]);
});

test('Wordfast', async () => {
  const lines = [
    '%20230405~090000\t%KL\t%TU=00000003\t%EN-US\t%Wordfast TM v.6/00\t%JA\t%---1',
    "20230405~090102\tKL\t0\tEN-US\tA &tA;nut&tB; &'26; bolt\tJA\tナットとボルト\tME",
    'xx230405~090103\tKL\t0\tEN-US\tA gear\tJA\t歯車',
    '20230405~090104\tKL\t0\tEN-US',
  ];
  const { records, skipped } = await readAll(
    readUnits,
    testFile('a.txt', iconv.encode(lines.join('\r\n'), 'utf-16')),
  );
  expect(records).toMatchObject([
    {
      lang: 'ja',
      source: 'ナットとボルト',
      target: 'A nut & bolt',
      author: 'KL',
      updatedAt: '2023-04-05T09:01:02.000Z',
    },
  ]);
  expect(skipped).toEqual(['3: it is marked as deleted', '4: it is not a Wordfast unit']);
});

test('Wordfast, saved again by a spreadsheet', async () => {
  const file = testFile('a.csv', '20230405~090102,KL,0,JA,歯車,EN-US,"A gear, say"');
  expect((await readAll(readUnits, file)).records).toMatchObject([{ source: '歯車', target: 'A gear, say' }]);
});

test('a Trados memory, and a database that is none', async () => {
  const segment = (language, elements) =>
    `<Segment><Elements>${elements}</Elements><CultureName>${language}</CultureName></Segment>`;
  const text = (value) => `<Text><Value>${value}</Value></Text>`;
  const tag = (type) => `<Tag><Type>${type}</Type><Anchor>1</Anchor><TagID>5</TagID></Tag>`;
  const db = new Database().exec('CREATE TABLE other (id)');
  await expect(readAll(readUnits, testFile('a.db', db.serialize()))).rejects.toThrow('not a Trados memory');
  db.exec('CREATE TABLE translation_units (id, source_segment, target_segment, change_user, change_date)');
  const insert = db.prepare("INSERT INTO translation_units VALUES (?, ?, ?, 'lin', '2023-04-05 09:01:02')");
  insert.run(
    1,
    segment('en-US', text('A ') + tag('Start') + text('gear') + tag('End')),
    segment('zh-TW', text('齒輪')),
  );
  insert.run(2, '<Segment>', null);
  const { records, skipped } = await readAll(readUnits, testFile('a.sdltm', db.serialize()));
  expect(records).toMatchObject([
    { source: '齒輪', target: 'A gear', author: 'lin', updatedAt: '2023-04-05T09:01:02.000Z' },
  ]);
  expect(skipped).toEqual([expect.stringMatching(/^2: the XML/)]);
  await expect(readAll(readUnits, testFile('a.sdltm', db.serialize().subarray(0, 5000)))).rejects.toThrow(
    'cut short',
  );
});

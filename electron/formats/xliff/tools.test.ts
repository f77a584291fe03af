import { expect, test } from 'vitest';
import { PlacedXml } from '../documents/placed-xml.ts';
import { fillOriginal, readDocument, READER_EDITION } from '../read-document.ts';
import { unzip, zip } from '../zip/zip.ts';
import { xliffUnits } from './xliff.ts';

// The files are invented, in the layouts of Trados, memoQ and Phrase.

const xliff = (body, { header = '', root = '', target = 'en-US' } = {}) =>
  `<xliff version="1.2" xmlns:sdl="sdl" ${root}><file source-language="ja-JP" target-language="${target}"><header>${header}</header><body>${body}</body></file></xliff>`;
const seg = (content) => `<mrk mtype="seg" mid="1">${content}</mrk>`;
const tradosUnit = (source, target = '', state = '') =>
  `<trans-unit id="u"><source>${source}</source><seg-source>${seg(source)}</seg-source><target>${seg(target)}</target><sdl:seg-defs><sdl:seg id="1" ${state}/></sdl:seg-defs></trans-unit>`;
const lock = (id) => `<trans-unit id="lockTU_${id}" translate="no"><source>ABC-1</source></trans-unit>`;
const phrase = (level, ...units) =>
  xliff(
    units
      .map(
        ([state, source, target = '']) =>
          `<trans-unit id="j" ${state}><source>${source}</source><target>${target}</target></trans-unit>`,
      )
      .join(''),
    { root: `xmlns:m="http://www.memsource.com/mxlf/2.0" m:level="${level}"` },
  );

const segmentsOf = async (file, name = 'a.xlf') =>
  (await readDocument(name, Buffer.from(file))).paragraphs.flatMap(({ segments }) => segments);

async function fill(file, targets, name = 'a.xlf') {
  const segments = await segmentsOf(file, name);
  const changed = segments.map((segment, i) => [
    i,
    [targets[i] ? { ...segment, target: targets[i], confirmed: true } : segment],
  ]);
  const { bytes, mended } = fillOriginal(
    'xliff',
    { name, bytes: Buffer.from(file), edition: READER_EDITION },
    new Map(changed),
  );
  return { bytes, text: Buffer.from(bytes).toString(), mended };
}

const memoryOf = (file) =>
  [...xliffUnits(new PlacedXml('a', Buffer.from(file)), { skip() {}, languages: new Set() })].map(
    ({ record }) => record.target,
  );

test.each([
  ['<g id="1">3</g>', '<tag id="1"><bpt>&lt;cf superscript=True&gt;</bpt></tag>'],
  [
    '<g id="1">3</g>',
    '<fmt-def id="9"><value key="TextPosition">Superscript</value></fmt-def><tag id="1"><fmt id="9"/></tag>',
  ],
  ['<bpt id="1" ctype="x-superscript">{}</bpt>3<ept id="1">{}</ept>', ''],
  ['<bpt id="1">&lt;sup&gt;</bpt>3<ept id="1">&lt;/sup&gt;</ept>', ''],
])('the superscript %s is a character, and goes back as its tags', async (raised, header) => {
  const file = xliff(tradosUnit(`圧力は10${raised}Pa`), { header });
  expect((await segmentsOf(file))[0].source).toBe('圧力は10³Pa');
  const { text, mended } = await fill(file, ['10³ Pa']);
  expect(text).toContain(`<target>${seg(`10${raised} Pa`)}`);
  expect([memoryOf(text), mended]).toEqual([['10³ Pa'], []]);
});

test('symbols are characters, and one that the English spells out does not come back', async () => {
  const header =
    '<tag id="1"><ph>&lt;sym font="Symbol" char="F06D"/&gt;</ph></tag><tag id="2"><bpt>&lt;cf font="Symbol" superscript="False"&gt;</bpt></tag>';
  const file = xliff(tradosUnit('5<x id="1"/>mと3<g id="2">W</g>'), { header });
  expect((await segmentsOf(file))[0].source).toBe('5μmと3Ω');
  expect((await fill(file, ['3 Ω, 5 \u00b5m'])).text).toContain(seg('3 <g id="2">W</g>, 5 <x id="1"/>m'));
  expect((await fill(file, ['3 Ω, 5 microns'])).text).toContain(seg('3 <g id="2">W</g>, 5 microns'));
});

test.each(['Model ⟦1⟩ABC-1⟨1⟧.', 'Model ABC-1.'])('"%s" gets a lock unit of its own', async (english) => {
  const source = '型番<mrk mtype="x-sdl-location" mid="z"/><x id="locked1" xid="lockTU_a"/>。';
  const file = xliff(lock('a') + tradosUnit(source));
  expect(await segmentsOf(file)).toMatchObject([{ source: '型番⟦1⟩ABC-1⟨1⟧。' }]);
  const { text, mended } = await fill(file, [english]);
  const [, id] = /<target><mrk[^>]*>Model <x id="locked2" xid="lockTU_([\da-f-]{36})"\/>\.<\/mrk>/.exec(text);
  expect(text).toContain(lock('a') + lock(id));
  expect(mended).toEqual([]);
  const again = await fill(text, ['Type ⟦1⟩ABC-1⟨1⟧.']);
  expect(again.text).toBe(text.replace('Model', 'Type'));
});

test("Phrase's tags, steps and machine output", async () => {
  const file = phrase(
    2,
    ['m:confirmed="0" m:trans-origin="mt"', '台座', 'Pedestal be'],
    ['m:confirmed="2" m:trans-origin="mt"', '腕', 'Arm'],
    ['m:confirmed="1"', '軸', 'Shaft'],
    ['m:confirmed="0"', '{b>SiO{_>２&lt;_}&lt;b}膜{1}'],
  );
  const segments = await segmentsOf(file);
  expect(segments.map(({ confirmed }) => confirmed)).toEqual([false, true, false, false]);
  expect(segments[3].source).toBe('⟦1⟩SiO₂⟨1⟧膜⟦3⟧');
  expect(memoryOf(file)).toEqual(['Arm', 'Shaft']);
  const { text } = await fill(file, ['', '', '', '⟦1⟩SiO₂⟨1⟧ film⟦3⟧']);
  expect(text).toMatch(
    /m:confirmed="2"><source>[^/]*\/source><target>\{b&gt;SiO\{_&gt;2&lt;_\}&lt;b\} film\{1\}</,
  );
});

test("Trados's unconfirmed machine output and near matches stay out of the memory", () => {
  const states = [
    'conf="Draft" origin="mt"',
    'conf="Draft" origin="tm" percent="80"',
    'conf="Translated" origin="mt"',
  ];
  expect(memoryOf(xliff(states.map((state, i) => tradosUnit('台座', `Base ${i}`, state)).join('')))).toEqual([
    'Base 2',
  ]);
});

test('a package is one document, and goes back as a return package', async () => {
  const parts = {
    'p.sdlproj': '<PackageProject PackageType="ProjectPackage"/>',
    'ja-JP/a.sdlxliff': xliff(tradosUnit('台座'), { target: '' }),
    'de-DE/a.sdlxliff': xliff(tradosUnit('台座'), { target: 'de-DE' }),
    'en-US/a.sdlxliff': xliff(tradosUnit('台座')),
    'en-US/図.sdlxliff': xliff(tradosUnit('腕')),
    'Tm/m.sdltm': 'memory',
  };
  const file = zip(
    Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, Buffer.from(text)])),
  );
  const { notes } = await readDocument('p.sdlppx', Buffer.from(file));
  expect(notes.map(({ values }) => values)).toEqual([
    { files: 'a.sdlxliff, 図.sdlxliff' },
    { language: 'en-US', others: 'de-DE' },
    { files: 'm.sdltm' },
  ]);
  const { bytes } = await fill(file, ['Base', 'Arm'], 'p.sdlppx');
  expect((await segmentsOf(bytes, 'p.sdlrpx')).map(({ target }) => target)).toEqual(['Base', 'Arm']);
  const returned = unzip('p.sdlrpx', bytes);
  expect(Buffer.from(returned['p.sdlproj']).toString()).toContain('"ReturnPackage"');
  expect(Buffer.from(returned['de-DE/a.sdlxliff']).toString()).toBe(parts['de-DE/a.sdlxliff']);
});

test('what a reviser rejected or deleted, or a tool pieced together, stays out of the memory', () => {
  const memoq = (status, target) =>
    `<trans-unit id="1" mq:status="${status}"><source>幅は30である。</source><target>${target}</target></trans-unit>`;
  const units = [
    tradosUnit('台座は丸い。', 'The seat is round.', 'conf="RejectedTranslation"'),
    memoq('Rejected', 'It is 3 wide.'),
    memoq('AssembledFromFragments', 'width は 30'),
    memoq(
      'Proofread',
      'It is <mrk mtype="x-mq-tc" mq:tctype="del">20</mrk><mrk mtype="x-mq-tc" mq:tctype="ins">30</mrk> wide.',
    ),
  ];
  expect(memoryOf(xliff(units.join(''), { root: 'xmlns:mq="MQXliff"' }))).toEqual(['It is 30 wide.']);
});

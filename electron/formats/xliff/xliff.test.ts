import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { tagsIn } from '../documents/inline-codes.ts';
import { PlacedXml } from '../documents/placed-xml.ts';
import { fillXliff, readXliff, xliffUnits } from './xliff.ts';

const version1 = (units, languages = 'source-language="ZH_tw" target-language="en-US"') =>
  `<?xml version='1.0'?>\r\n<xliff version="1.2" xmlns:sdl="s" xmlns:mq="m"><!-- <kept> --><file ${languages}><body>${units}</body></file></xliff>`;
const version2 = (units) =>
  `<xliff version="2.0" srcLang="ja" trgLang="en"><file id="f">${units}</file></xliff>`;
const seg = (mid, content) => `<mrk mtype="seg" mid="${mid}">${content}</mrk>`;

const open = (file) => new PlacedXml('a.xlf', Buffer.from(file));
const segmentsOf = (file) => readXliff(open(file)).paragraphs.flatMap(({ segments }) => segments);

/** `changes` has what is changed in each segment, in the order of the file. */
function filled(file, changes) {
  const waiting = [...changes];
  const { paragraphs } = readXliff(open(file));
  const translations = paragraphs.map(({ index, segments }) => [
    index,
    segments.map((segment) => ({ ...segment, ...waiting.shift() })),
  ]);
  return Buffer.from(fillXliff(open(file), new Map(translations)).bytes);
}

const trados = (targets, definitions) =>
  version1(
    `<trans-unit id="1"><source>甲。乙。丙。</source><seg-source>${seg(1, '<g id="5">甲</g>。')}${seg(2, '乙。')}${seg(3, '丙。')}</seg-source><target>${targets}${seg(3, 'C.')}</target><sdl:seg-defs>${definitions}<sdl:seg id="3" locked="true" conf="ApprovedSignOff"/></sdl:seg-defs></trans-unit>`,
  );
const TRADOS = trados(
  `<mrk mtype="seg" mid="1" />${seg(2, 'B?')}`,
  '<sdl:seg id="1" /><sdl:seg id="2" conf="Draft" origin="tm" percent="80"/>',
);

test('reads the tags, states and locks of Trados, and writes only what changed', () => {
  expect(segmentsOf(TRADOS)).toMatchObject([
    { source: '⟦1⟩甲⟨1⟧。', target: '', confirmed: false, locked: false },
    { source: '乙。', target: 'B?', confirmed: false, locked: false },
    { source: '丙。', target: 'C.', confirmed: true, locked: true },
  ]);
  expect(filled(TRADOS, []).toString()).toBe(TRADOS);
  expect(filled(TRADOS, [{ target: '⟦1⟩A⟨1⟧.' }, { confirmed: true }]).toString()).toBe(
    trados(
      `${seg(1, '<g id="5">A</g>.')} ${seg(2, 'B?')}`,
      '<sdl:seg id="1" conf="Draft" origin="interactive" /><sdl:seg id="2" conf="Translated" origin="tm" percent="80"/>',
    ),
  );
});

test('keeps the statuses and locks of memoQ, and pairs its codes', () => {
  const [bpt, ept] = ['<bpt id="1">&lt;b&gt;</bpt>', '<ept id="1">&lt;/b&gt;</ept>'];
  const file = (status, target) =>
    version1(
      `<trans-unit id="1" mq:status="${status}"><source>${bpt}甲${ept}</source><target>${target}</target></trans-unit><trans-unit id="2" mq:status="Proofread" mq:locked="locked"><source>乙</source><target>B</target></trans-unit>`,
    );
  expect(segmentsOf(file('NotStarted', ''))).toMatchObject([
    { source: '⟦1⟩甲⟨1⟧' },
    { confirmed: true, locked: true },
  ]);
  expect(filled(file('NotStarted', ''), [{ target: '⟦1⟩A⟨1⟧', confirmed: true }]).toString()).toBe(
    file('ManuallyConfirmed', `${bpt}A${ept}`),
  );
});

test('adds a target where there is none, and withdraws an approval of other words', () => {
  const file = version1(
    '<trans-unit id="1"><source>甲</source><note>n</note></trans-unit><trans-unit id="2" approved="yes"><source>乙</source><target state="final">B</target></trans-unit>',
  );
  expect(
    filled(file, [
      { target: 'A\v1', confirmed: true },
      { target: 'Bee', confirmed: false },
    ]).toString(),
  ).toBe(
    version1(
      '<trans-unit id="1"><source>甲</source><target state="translated">A 1</target><note>n</note></trans-unit><trans-unit id="2" approved="no"><source>乙</source><target state="needs-review-translation">Bee</target></trans-unit>',
    ),
  );
});

test('version 2 hands down locks, names the target language and keeps control characters', () => {
  const file = version2(
    '<unit id="1"><segment><source>甲<ph id="1"/></source></segment></unit><group id="g" translate="no"><unit id="2"><segment><source>乙</source></segment></unit></group>',
  ).replace(' trgLang="en"', '');
  const written = filled(file, [{ target: '⟦1⟧A\u0007', confirmed: true }]).toString();
  expect(written).toContain('trgLang="en"');
  expect(written).toContain(
    '<segment state="translated"><source>甲<ph id="1"/></source><target><ph id="1"/>A<cp hex="0007"/></target>',
  );
  expect(segmentsOf(written)).toMatchObject([{ target: '⟦1⟧A\u0007' }, { locked: true }]);
});

test('a code that only the target has survives an edit', () => {
  const comment = (text) => `<mrk id="m" type="comment" value="Why?">${text}</mrk>`;
  const file = version2(
    `<unit id="1"><segment><source>甲</source><target>${comment('A')}</target></segment></unit>`,
  );
  expect(filled(file, [{ target: 'The ⟦1⟩B⟨1⟧' }]).toString()).toContain(
    `<target>The ${comment('B')}</target>`,
  );
});

test('UTF-16 stays UTF-16, and a legacy encoding becomes UTF-8', () => {
  const declared = (encoding) => TRADOS.replace("'1.0'", `'1.0' encoding='${encoding}'`);
  const wide = iconv.encode(declared('utf-16'), 'utf-16be', { addBOM: true });
  expect(filled(wide, [])).toEqual(wide);
  expect(filled(iconv.encode(declared('Big5'), 'big5'), []).toString()).toBe(declared('UTF-8'));
});

test('gives units for the memory, also with English as the source language', () => {
  const file = version1(
    '<trans-unit id="1"><source>A <g id="1">lid</g></source><target>蓋</target></trans-unit><trans-unit id="2"><source>Pin</source></trans-unit>',
    'source-language="en" target-language="ja-JP"',
  );
  const reading = { skip: vi.fn(), languages: new Set() };
  expect([...xliffUnits(open(file), reading)].map(({ record }) => record)).toEqual([
    { lang: 'ja', source: '蓋', target: 'A lid' },
  ]);
  expect(reading.skip).toHaveBeenCalledOnce();
  expect(readXliff(open(file)).notes[0].values).toEqual({ source: 'en', target: 'ja-JP' });
});

const CODES = [
  [
    '<x id="#"/>',
    '<g id="#">甲</g>',
    '<bpt id="#">b</bpt>乙<ept id="#">/b</ept>',
    '<it id="#" pos="open">i</it>',
    '⟦1⟧',
  ],
  [
    '<ph id="#"/>',
    '<pc id="#">甲</pc>',
    '<sc id="#"/>乙<ec startRef="#"/>',
    '<sc id="#" isolated="yes"/>',
    '⟦1⟧',
  ],
];
const anyFile = fc
  .tuple(fc.nat(1), fc.array(fc.array(fc.nat(4), { maxLength: 4 }), { minLength: 1, maxLength: 3 }))
  .map(([version, segments]) => {
    const contents = segments.map(
      (codes, i) =>
        `𠮷${codes.map((code, j) => CODES[version][code].replaceAll('#', `c${i}${j}`)).join('&amp;')}。`,
    );
    return version === 0
      ? version1(
          `<trans-unit id="1"><source/><seg-source>${contents.map((content, i) => seg(i, content)).join('')}</seg-source></trans-unit>`,
        )
      : version2(
          `<unit id="1">${contents.map((content) => `<segment><source>${content}</source></segment>`).join('')}</unit>`,
        );
  });

test('importing an export gives back the same segments', () => {
  const words = fc.string({ unit: 'grapheme' }).filter((text) => !/[⟦⟧]/.test(text));
  fc.assert(
    fc.property(anyFile, words, (file, text) => {
      const changes = segmentsOf(file).map(({ source }) => ({
        source,
        target: `A${text}${source}`,
        confirmed: true,
      }));
      expect(segmentsOf(filled(file, changes))).toMatchObject(changes);
    }),
    { seed: 7 },
  );
});

test('whatever tags are typed, each code of the source is written once', () => {
  const typed = fc.array(
    fc.constantFrom('x', ...[1, 2, 3, 4].flatMap((n) => [`⟦${n}⟩`, `⟨${n}⟧`, `⟦${n}⟧`])),
  );
  fc.assert(
    fc.property(anyFile, typed, (file, tokens) => {
      const changes = segmentsOf(file).map(() => ({ target: `A${tokens.join('')}` }));
      for (const { source, target } of segmentsOf(filled(file, changes)))
        expect(tagsIn(target).sort()).toEqual(tagsIn(source).sort());
    }),
    { seed: 7, numRuns: 300 },
  );
});

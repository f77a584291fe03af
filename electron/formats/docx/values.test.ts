import { expect, test } from 'vitest';
import { inventedDocx, wordParagraph as p, wordRun as r } from '../documents/testing.ts';
import { unzip } from '../zip/zip.ts';
import { docxSpeller, fillDocx, readDocx } from './docx.ts';

const SUP = '<w:vertAlign w:val="superscript"/>';
const SYMBOL = '<w:rFonts w:ascii="Symbol" w:hAnsi="Symbol"/>';
const MU = '<w:r><w:sym w:font="Symbol" w:char="F06D"/></w:r>';
const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (result, ...instruction) =>
  mark('begin') +
  instruction.map((part) => `<w:r><w:instrText>${part}</w:instrText></w:r>`).join('') +
  mark('separate') +
  r(result) +
  mark('end');
const level = (depth, format, text) =>
  `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
const list = (id, ...levels) =>
  `<w:abstractNum w:abstractNumId="${id}">${levels.join('')}</w:abstractNum><w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`;
const numbered = (id, depth = 0) =>
  `<w:pPr><w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${id}"/></w:numPr></w:pPr>`;

const sourcesOf = (file) => readDocx('a.docx', file).paragraphs.map(({ source }) => source);
const partOf = (file, name = 'document') => Buffer.from(unzip('a.docx', file)[`word/${name}.xml`]).toString();
const fill = (file, targets) =>
  fillDocx(
    'a.docx',
    file,
    new Map(sourcesOf(file).map((source, i) => [i, [{ source, target: targets[i] ?? '' }]])),
  );

test('scripts and symbols are characters, however Word stores them', () => {
  const file = inventedDocx(
    p(
      r('１０'),
      r('－', SUP),
      r('３', `<w:sz w:val="18"/>${SUP}`),
      r('Pa、5'),
      MU,
      r('m、3'),
      r('m', SYMBOL),
      r('m'),
    ) +
      p(
        r('d'),
        r('ma', '<w:rStyle w:val="Low"/>'),
        r('x', '<w:rStyle w:val="Low"/>'),
        r('為25'),
        r('\uf0b0', SYMBOL),
      ) +
      p(r('面積m', '<w:sz w:val="24"/>'), r('2', '<w:position w:val="8"/><w:sz w:val="19"/>')),
    { styles: '<w:style w:styleId="Low"><w:rPr><w:vertAlign w:val="subscript"/></w:rPr></w:style>' },
  );
  expect(sourcesOf(file)).toEqual(['１０⁻³Pa、5μm、3μm', 'd_{max}為25°', '面積m²']);
  const { bytes, mended } = fill(file, ['10⁻³ Pa, 3 μm', 'd_{max} is 25°']);
  expect(partOf(bytes)).toContain(p(r('10'), r('-3', SUP), r(' Pa, 3 μm')));
  expect([sourcesOf(bytes)[1], mended]).toEqual(['d_{max} is 25°', []]);
});

test('an equation keeps its value where tags are stripped', () => {
  const math = (text) => `<m:r><m:t>${text}</m:t></m:r>`;
  const power = `<m:sSup><m:e>${math('10')}</m:e><m:sup>${math('3')}</m:sup></m:sSup>`;
  const file = inventedDocx(
    p(r('值為'), `<m:oMath><m:f><m:num>${power}</m:num><m:den>${math('a+b')}</m:den></m:f></m:oMath>`),
  );
  expect(readDocx('a.docx', file).paragraphs[0]).toMatchObject({
    source: '值為⟦1⟧',
    plain: '值為(10³)/(a+b)',
  });
});

test("the first edition's tags are spelled out", () => {
  const file = inventedDocx(p(r('為10'), r('3', SUP), MU, r('W', SYMBOL)));
  const segment = { source: '為10⟦1⟩3⟨1⟧⟦2⟧⟦3⟩W⟨3⟧', target: 'is 10⟦1⟩3⟨1⟧ ⟦2⟧⟦3⟩W⟨3⟧' };
  expect(docxSpeller('a.docx', file, true).spell(0, [segment])).toEqual([
    { source: '為10³μΩ', target: 'is 10³ μΩ' },
  ]);
});

test('automatic numbers are counted by list, level and style', () => {
  const file = inventedDocx(
    [[1], [1, 1], [1, 1], [1], [1, 1], [3], [2]].map((place) => p(numbered(...place), r('甲'))).join('') +
      p('<w:pPr><w:pStyle w:val="Para"/></w:pPr>') +
      p(numbered(4), r('乙')),
    {
      numbering:
        list(1, level(0, 'chineseCountingThousand', '%1、'), level(1, 'lowerLetter', '(%2)')) +
        list(2, level(0, 'decimalFullWidth', '【０００%1】')) +
        list(4, level(0, 'bullet', '•')) +
        '<w:num w:numId="3"><w:abstractNumId w:val="1"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="12"/></w:lvlOverride></w:num>',
      styles: '<w:style w:styleId="Para"><w:pPr><w:numPr><w:numId w:val="2"/></w:numPr></w:pPr></w:style>',
    },
  );
  expect(sourcesOf(file).join('|')).toBe(
    '一、 甲|(a) 甲|(b) 甲|二、 甲|(a) 甲|十二、 甲|【０００１】 甲|【０００２】|乙',
  );
});

test.each([
  ['decimal', '%1.', '1. A lamp', '1. A lamp'],
  ['decimal', '%1.', '1.5 mm is enough', '1. 1.5 mm is enough'],
  ['decimalZero', '【00%1】', '[0001] A lamp', '[0001] A lamp'],
  ['decimalFullWidth', '【請求項%1】', 'A lamp', '[Claim 1] A lamp'],
  ['decimalFullWidth', '【請求項%1】', '1. A lamp', '1. A lamp'],
  ['chineseCounting', '%1、', 'I. Field', 'I. Field'],
  ['chineseCounting', '实施例%1', 'Example 1 A lamp', 'Example 1 A lamp'],
])('a number in %s as %s, with "%s", is printed once, by Word', (format, pattern, target, printed) => {
  const file = inventedDocx(p(numbered(1), r('灯')), { numbering: list(1, level(0, format, pattern)) });
  const { bytes } = fill(file, [target]);
  expect(partOf(bytes)).toContain(numbered(1));
  expect(sourcesOf(bytes)).toEqual([printed]);
  const [segment] = docxSpeller('a.docx', file).spell(0, [{ source: sourcesOf(file)[0], target }]);
  expect(segment.target).toBe(printed);
});

test('a number stays in its field, which counts on in Latin digits', () => {
  const file = inventedDocx(
    p(r('【'), field('０００１', 'SEQ 段落 \\* DB', 'CHAR'), r('】')) +
      p(r('請求項'), field('2', 'REF a'), r('の灯')),
  );
  expect(sourcesOf(file)).toEqual(['【０００１】', '請求項⟦1⟩2⟨1⟧の灯']);
  const { bytes, mended } = fill(file, ['[0001]', 'The lamp 20 of claim 2']);
  expect(partOf(bytes)).toContain(p(r('['), field('0001', 'SEQ 段落 ', ''), r(']')));
  expect(partOf(bytes)).toContain(p(r('The lamp 20 of claim '), field('2', 'REF a')));
  expect(mended).toEqual([]);
});

test('hidden text is left out and kept, and both are said', () => {
  const hidden = r('備註', '<w:vanish/>');
  const file = inventedDocx(
    p(hidden) +
      p(r('底座。'), hidden) +
      p('<w:pPr><w:pStyle w:val="Note"/></w:pPr>', r('密'), r('燈', '<w:vanish w:val="0"/>')),
    { styles: '<w:style w:styleId="Note"><w:rPr><w:vanish/></w:rPr></w:style>' },
  );
  expect(sourcesOf(file)).toEqual(['底座。', '燈']);
  expect(readDocx('a.docx', file).notes).toMatchObject([{ values: { count: 3 } }]);
  const { bytes, notes } = fill(file, ['A base.']);
  expect(partOf(bytes)).toContain(p(hidden) + p(r('A base.'), hidden));
  expect(notes).toHaveLength(1);
});

test('the English is set as English, in its paragraphs and in the styles', () => {
  const run =
    '<w:rFonts w:ascii="ＭＳ 明朝" w:eastAsia="ＭＳ 明朝" w:hAnsi="SimHei"/><w:lang w:val="ja-JP"/>';
  const paragraph = '<w:pPr><w:wordWrap w:val="0"/></w:pPr>';
  const file = inventedDocx(p(paragraph, r('灯', run)), {
    styles: `<w:style>${paragraph}<w:rPr>${run}</w:rPr></w:style>`,
  });
  for (const part of ['document', 'styles']) {
    const xml = partOf(fill(file, ['A lamp']).bytes, part);
    expect(xml).toContain('<w:wordWrap w:val="1"/>');
    expect(xml).toContain(
      'w:ascii="Times New Roman" w:eastAsia="ＭＳ 明朝" w:hAnsi="Arial"/><w:lang w:val="en-US"/>',
    );
  }
});

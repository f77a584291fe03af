import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stripTags } from '../../../shared/markup.ts';
import { inventedDocx, wordParagraph as p, wordRun as r } from '../documents/testing.ts';
import { unzip } from '../zip/zip.ts';
import { fillDocx, readDocx } from './docx.ts';

const SUB = '<w:vertAlign w:val="subscript"/>';
const NOTE = '<w:r><w:footnoteReference w:id="2"/></w:r>';
const DELETION = '<w:del w:id="5" w:author="A"><w:r><w:delText>舊</w:delText></w:r></w:del>';
const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (result) =>
  `${mark('begin')}<w:r><w:instrText>REF a</w:instrText></w:r>${mark('separate')}${result}${mark('end')}`;
const link = (content) => `<w:hyperlink r:id="rId9">${content}</w:hyperlink>`;
const inserted = (content) => `<w:ins w:id="4" w:author="A">${content}</w:ins>`;

const sourcesOf = (file) => readDocx('a.docx', file).paragraphs.map(({ source }) => source);
const partOf = (file, name = 'document') => Buffer.from(unzip('a.docx', file)[`word/${name}.xml`]).toString();

function fill(file, targets) {
  const segments = sourcesOf(file).map((source, i) => [i, [{ source, target: targets[i] ?? '' }]]);
  return fillDocx('a.docx', file, new Map(segments));
}

test('runs that differ only in font or proofing marks make no tags', () => {
  const file = inventedDocx(
    p(
      r('背板', '<w:rFonts w:hint="eastAsia"/>'),
      '<w:proofErr w:type="spellStart"/><w:bookmarkStart w:id="0" w:name="_GoBack"/><w:bookmarkEnd w:id="0"/>',
      r('(10)', '<w:rFonts w:ascii="Arial"/><w:lang w:val="en-US"/><w:noProof/>'),
      `<w:smartTag w:element="x">${r('具有𠮷')}</w:smartTag>`,
    ),
  );
  expect(sourcesOf(file)).toEqual(['背板(10)具有𠮷']);
  expect(partOf(fill(file, ['Plate']).bytes)).toContain('w:name="_GoBack"');
});

test('the English takes the place of the source, in its formats, and all else stays', () => {
  const style = '<w:pPr><w:pStyle w:val="Claim"/></w:pPr>';
  const untouched = p(r('未譯'), '<w:proofErr w:type="gramEnd"/>');
  const file = inventedDocx(
    `<w:tbl><w:tr><w:tc>${p(style, r('H', '<w:b/>'), r('2', `<w:b/>${SUB}`), r('O的量', '<w:b/>'), NOTE)}</w:tc></w:tr></w:tbl>${untouched}${p(r('12'))}`,
    {
      header: p(r('機密')),
      footnotes: `<w:footnote w:id="2">${p('<w:r><w:footnoteRef/></w:r>', r(' 註'))}</w:footnote>`,
    },
  );
  expect(sourcesOf(file)).toEqual(['H₂O的量⟦1⟧', '未譯', '註', '機密']);
  const { bytes, mended } = fill(file, ['Amount⟦1⟧ of H₂O <&>', '', 'Note', 'Secret']);
  expect(mended).toEqual([]);
  expect(partOf(bytes)).toContain(
    `<w:tc>${p(style, r('Amount', '<w:b/>'), NOTE, r(' of H', '<w:b/>'), r('2', `<w:b/>${SUB}`), r('O &lt;&amp;&gt;', '<w:b/>'))}</w:tc></w:tr></w:tbl>${untouched}`,
  );
  expect(partOf(bytes, 'footnotes')).toContain(`<w:footnoteRef/></w:r>${r(' ')}${r('Note')}`);
  expect(partOf(bytes, 'header1')).toContain(p(r('Secret')));
});

test('a line break between two segments is kept without a tag', () => {
  const file = inventedDocx(p('<w:r><w:t>甲</w:t><w:br/><w:t>乙</w:t></w:r>'));
  expect(sourcesOf(file)).toEqual(['甲\n乙']);
  const segments = [
    { source: '甲\n', target: 'A' },
    { source: '乙', target: 'B' },
  ];
  expect(sourcesOf(fillDocx('a.docx', file, new Map([[0, segments]])).bytes)).toEqual(['A\nB']);
});

test('links, fields and tracked changes keep their text', () => {
  const file = inventedDocx(
    p(r('見'), link(r('網頁')), field(r('圖1')), inserted(r('新')), DELETION, r('。')),
  );
  expect(sourcesOf(file)).toEqual(['見⟦1⟩網頁⟨1⟧⟦2⟩圖1⟨2⟧⟦3⟩新⟨3⟧⟦4⟧。']);
  expect(readDocx('a.docx', file).notes).toHaveLength(1);
  expect(partOf(fill(file, ['⟦2⟩FIG. 1⟨2⟧⟦4⟧⟦3⟩new⟨3⟧⟦1⟩page⟨1⟧']).bytes)).toContain(
    p(field(r('FIG. 1')), DELETION, inserted(r('new')), link(r('page'))),
  );
});

test('a link is never written inside an insertion, which Word would refuse', () => {
  const file = inventedDocx(p(link(r('網頁')), inserted(r('新'))));
  const { bytes, mended } = fill(file, ['⟦2⟩new ⟦1⟩page⟨1⟧⟨2⟧']);
  expect(mended).toHaveLength(1);
  expect(partOf(bytes)).toContain(inserted(''));
  expect(stripTags(sourcesOf(bytes)[0])).toBe('new page');
});

test('a text box is shown once and filled in both of its copies', () => {
  const box = `<w:txbxContent>${p(r('標籤'))}</w:txbxContent>`;
  const shape = `<w:r><mc:AlternateContent><mc:Choice><w:drawing><anchor>${box}</anchor></w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`;
  const file = inventedDocx(p(shape, r('正文')));
  expect(sourcesOf(file)).toEqual(['正文', '標籤']);
  for (const body of ['Body', ''])
    expect(partOf(fill(file, [body, 'Label']).bytes).match(/Label/g)).toHaveLength(2);
});

const word = fc.constantFrom('背板', '𠮷', 'a &amp; b', '⟦1⟧', '10');
const run = fc
  .tuple(word, fc.constantFrom('', '<w:b/>', SUB, '<w:noProof/>'))
  .map(([text, format]) => r(text, format));
const runs = fc.array(run, { minLength: 1, maxLength: 3 }).map((list) => list.join(''));
const anyFile = fc
  .array(
    fc.oneof(
      runs,
      runs.map(link),
      runs.map(field),
      runs.map(inserted),
      fc.constantFrom(NOTE, DELETION, '<m:oMath/>', '<w:r><w:tab/></w:r>'),
    ),
  )
  .map((content) => inventedDocx(p(...content, r('凹槽'))));

test('a source copied to the English reads back the same', () => {
  fc.assert(
    fc.property(anyFile, (file) => {
      const { bytes, mended } = fill(file, sourcesOf(file));
      expect(mended).toEqual([]);
      expect(sourcesOf(bytes)).toEqual(sourcesOf(file));
    }),
    { seed: 7 },
  );
});

test('whatever tags are typed, the file is sound and loses no object', () => {
  const typed = fc.array(
    fc.constantFrom('x', '\u0007', '⟦', '1⟧', ...[1, 2, 3, 9].flatMap((n) => [`⟦${n}⟩`, `⟨${n}⟧`, `⟦${n}⟧`])),
  );
  const objectsOf = (file) =>
    partOf(file)
      .match(/<(?:w:(?:hyperlink|fldChar|ins |del |footnoteReference|tab)|m:oMath)[^>]*>/g)
      ?.sort();
  fc.assert(
    fc.property(anyFile, typed, (file, tokens) => {
      const { bytes } = fill(file, [`English${tokens.join('')}`]);
      expect(stripTags(sourcesOf(bytes)[0])).toContain('English');
      expect(objectsOf(bytes)).toEqual(objectsOf(file));
    }),
    { seed: 7, numRuns: 300 },
  );
});

import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { testFile } from '../workbench/testing.ts';
import { detectFormat } from './detect-format.ts';
import { inventedDocx, wordParagraph, wordRun } from './documents/testing.ts';
import { readDocument } from './read-document.ts';

// Invented patents. LibreOffice wrote the fixtures from an invented page.

const linesOf = async (name, content) =>
  (await readDocument(name, Buffer.from(content))).paragraphs.map(({ source }) => source);
const fixture = (name) => readFileSync(new URL(`word-processors/fixtures/${name}`, import.meta.url));

test.each([
  [
    'the JPO’s ST.36',
    `<jp-official-gazette lang="ja"><description><summary-of-invention><tech-problem><p num="0004">１．圧力は１０<sup>－３</sup>である。<chemistry num="1"><img/></chemistry></p></tech-problem></summary-of-invention>
      <description-of-drawings><p num="0005"><figref num="1">正面図である。</figref></p></description-of-drawings></description>
      <claims><claim num="2"><claim-text>歯車と、<br/>軸とを備える装置。</claim-text></claim></claims></jp-official-gazette>`,
    '【発明の概要】|【発明が解決しようとする課題】|【０００４】１．圧力は１０⁻³である。|【化１】[image]|【図面の簡単な説明】|【０００５】【図１】正面図である。|【特許請求の範囲】|【請求項２】歯車と、|軸とを備える装置。',
  ],
  [
    'the JPO’s ST.96',
    `<jppat:UnexaminedPatentPublication><pat:InventionTitle>歯車</pat:InventionTitle><jppat:Description><pat:TechnicalField><com:P com:pNumber="0001">ＳｉＯ<com:Sub>２</com:Sub>に関する。</com:P></pat:TechnicalField></jppat:Description>
      <pat:Claims><pat:Claim><pat:ClaimNumber>1</pat:ClaimNumber><pat:ClaimText>歯を有する歯車。</pat:ClaimText></pat:Claim></pat:Claims></jppat:UnexaminedPatentPublication>`,
    '歯車|【技術分野】|【０００１】ＳｉＯ₂に関する。|【特許請求の範囲】|【請求項１】歯を有する歯車。',
  ],
  [
    'CNIPA',
    `<business:PatentDocumentAndRelated><business:Abstract><base:Paragraphs num="0001">一种齿轮。</base:Paragraphs></business:Abstract>
      <business:Description><business:TechnicalField><base:Paragraphs>技术领域</base:Paragraphs><base:Paragraphs num="0001">本发明涉及齿轮。</base:Paragraphs></business:TechnicalField></business:Description>
      <business:Claims><business:Claim num="1"><business:ClaimText>1.一种齿轮。</business:ClaimText></business:Claim></business:Claims></business:PatentDocumentAndRelated>`,
    '摘要|一种齿轮。|技术领域|[0001] 本发明涉及齿轮。|权利要求书|1.一种齿轮。',
  ],
  [
    'the EPO',
    `<ep-patent-document><B540><B541>de</B541><B542>ZAHNRAD</B542><B541>en</B541><B542>GEAR</B542></B540>
      <description lang="en"><heading>Field</heading><p num="0001">It has an area
      of 2 m<sup>2</sup>.</p></description><claims lang="de"><claim num="0001"><claim-text>Zahnrad.</claim-text></claim></claims>
      <claims lang="en"><claim num="0001"><claim-text>A gear with:<claim-text>a tooth.</claim-text></claim-text></claim></claims></ep-patent-document>`,
    'GEAR|Field|[0001] It has an area of 2 m².|Claims|1. A gear with:|a tooth.',
  ],
])('the XML of %s', async (_, xml, expected) =>
  expect((await linesOf('a.xml', xml)).join('|')).toBe(expected),
);

test('the JPO’s filing HTML, in Shift-JIS', async () => {
  const html =
    '<HTML><META CONTENT="text/html; charset=Shift_JIS"><TITLE>明細書</TITLE><BODY>\r\n　【０００１】<BR>\r\n　面積は２ｍ<SUP>２</SUP>で\r\nある。<BR>';
  expect(await linesOf('a.htm', iconv.encode(html, 'cp932'))).toEqual([
    '【０００１】',
    '面積は２ｍ²である。',
  ]);
});

test('a patent site’s page gives the patent alone, also when saved as one file', async () => {
  const html = `<!DOCTYPE html><html><script>a<b</script><nav>Home</nav><span itemprop="title">齿轮</span><table><tr><td>张三<td>Inventor</table>
    <section itemprop="description"><h2>Description</h2><div><heading>技术领域</heading><div num="0001"><span><span class="google-src-text">本发明涉及齿轮。</span>It is a gear.</span></div></div></section>
    <section itemprop="claims"><h2>Claims (1)</h2><div class="claim"><div class="claim" num="1"><div class="claim-text">一种齿轮。</div></div></div></section>`;
  const expected = ['齿轮', '技术领域', '[0001] 本发明涉及齿轮。', '权利要求书', '1. 一种齿轮。'];
  expect(await linesOf('a.html', html)).toEqual(expected);
  expect(await detectFormat(testFile('a.html', html))).toBe('web-page');
  const quoted = encodeURIComponent(html).replaceAll('%', '=');
  const part = `Content-Type: text/html\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n${quoted}`;
  const archive = `MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\n${part}\r\n--b--`;
  expect(await linesOf('a.mhtml', archive)).toEqual(expected);
});

test.each(['lamp.doc', 'lamp.odt'])('%s keeps its values and its automatic numbers', async (name) => {
  const bytes = fixture(name);
  expect((await linesOf(name, bytes)).slice(1, 4)).toEqual([
    '压力为10⁻³ Pa，SiO₂膜厚5 μm，d_{max}“大”。表示能ソ',
    '1. 一种台灯。',
    '2. 根据权利要求1所述的台灯。',
  ]);
  await expect(linesOf(name, bytes.subarray(0, bytes.length / 2))).rejects.toThrow('cut short');
});

test('RTF is read in the code page of each font', async () => {
  const rtf =
    String.raw`{\rtf1\ansi\ansicpg1252{\fonttbl{\f0\fcharset0 Times;}{\f1\fcharset128 Mincho;}{\f2\fcharset2 Symbol;}}
    {\header page}{\*\generator x}{\listtext 1.\tab}{\loch\af0\hich\af0\dbch\f1 \'95\\\'8e\'a6}10{\super 3}{\f2 m}m\'b0{\v no}\u-248?\par}`.replace(
      /\n\s+/,
      '',
    );
  expect(await linesOf('a.doc', rtf)).toEqual(['1.\t表示10³μm°（']);
  await expect(linesOf('a.rtf', rtf.slice(0, -1))).rejects.toThrow('cut short');
});

test('a memory that is opened as a document is sent to Import', async () => {
  await expect(linesOf('a.xml', '<tmx/>')).rejects.toThrow('Use Import…');
});

test('no value changes where a page or an RTF file strikes, raises or draws text', async () => {
  const html =
    '<html><meta charset="utf-8"><style>.c1{vertical-align:super}</style><p>10<span class="c1">3</span>Pa，<s>20</s>30mm。<ol type="a"><li>加热。</ol>';
  expect(await linesOf('a.html', html)).toEqual(['10³Pa，[[20]]30mm。', 'a. 加热。']);
  const rtf = String.raw`{\rtf1 {\strike 20}30 mm, 10{\up6 3} Pa, {\field{\*\fldinst EQ \\* jc2 \\o(\\s\\up 9(x),lid)}{\fldrslt}}, {\field{\*\fldinst REF a}{\fldrslt 2}}\par}`;
  expect(await linesOf('a.rtf', rtf)).toEqual(['[[20]]30 mm, 10³ Pa, lid, 2']);
});

test('a Word file keeps the values of its fields and its struck text', async () => {
  const field = (code) =>
    `<w:r><w:fldChar w:fldCharType="begin"/><w:instrText>${code}</w:instrText><w:fldChar w:fldCharType="end"/></w:r>`;
  const body = wordParagraph(
    wordRun('厚3'),
    field('SYMBOL 109 \\f "Symbol"'),
    wordRun('m，比'),
    field('EQ \\f(1,2)'),
    wordRun('，宽'),
    wordRun('20', '<w:strike/>'),
    wordRun('30。'),
  );
  expect((await readDocument('a.docx', inventedDocx(body))).paragraphs).toMatchObject([
    { source: '厚3μm，比⟦1⟧，宽⟦2⟩20⟨2⟧30。', plain: '厚3μm，比1/2，宽[[20]]30。' },
  ]);
});

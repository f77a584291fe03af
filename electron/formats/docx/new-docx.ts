import type { DocumentSummary, Segment } from '../../../shared/documents.ts';
import { TAG } from '../../../shared/markup.ts';
import { tagsIn } from '../documents/inline-codes.ts';
import { XML_DECLARATION } from '../xml/write.ts';
import { zip } from '../zip/zip.ts';
import type { Scripts } from './paragraph.ts';
import { runXml } from './pieces.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const CONTENT_TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`;
const RELATIONSHIPS = `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" Type="${SCHEMAS}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`;

// Lengths are in twentieths of a point.
const MARGINS =
  '<w:pgMar w:top="1134" w:right="1134" w:bottom="1134" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/>';
const A4 = `<w:sectPr><w:pgSz w:w="11906" w:h="16838"/>${MARGINS}</w:sectPr>`;
const A4_LANDSCAPE = `<w:sectPr><w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/>${MARGINS}</w:sectPr>`;
const COLUMNS = { 'No.': 700, Source: 4900, English: 5500, Status: 1270, Comments: 2200 };
const BORDERS = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV']
  .map((side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="A6A6A6"/>`)
  .join('');
/** The language and font by which Word picks the right forms of the characters. */
const EAST_ASIAN: Record<string, [tag: string, font: string]> = {
  'zh-Hant': ['zh-TW', 'PMingLiU'],
  'zh-Hans': ['zh-CN', 'SimSun'],
  ja: ['ja-JP', 'MS Mincho'],
};

/** A Word file of one part, with this content in its body. */
function packBody(body: string): Uint8Array {
  const document = `<w:document xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`;
  const part = (xml: string) => Buffer.from(XML_DECLARATION + xml);
  return zip({
    '[Content_Types].xml': part(CONTENT_TYPES),
    '_rels/.rels': part(RELATIONSHIPS),
    'word/document.xml': part(document),
  });
}

interface Look {
  displayLang: string;
  bold?: boolean;
  points?: number;
  spaceAfter?: number;
  scripts?: Scripts;
}

/** Of the tags in the text only subscripts and superscripts show: without them, 10³ would read 103. */
function paragraph(text: string, { displayLang, bold, points = 11, spaceAfter = 60, scripts }: Look): string {
  const [lang, font] = EAST_ASIAN[displayLang];
  const fonts = `<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="${font}"/>`;
  const tags = tagsIn(text);
  const runs = text.split(TAG).map((part, i) => {
    const script = i > 0 && tags[i - 1].endsWith('⟩') && scripts?.get(tags[i - 1]);
    const position = script ? `<w:vertAlign w:val="${script}"/>` : '';
    const properties = `${fonts}${bold ? '<w:b/>' : ''}<w:sz w:val="${points * 2}"/>${position}<w:lang w:val="en-US" w:eastAsia="${lang}"/>`;
    return runXml('w:', part, `<w:rPr>${properties}</w:rPr>`);
  });
  return `<w:p><w:pPr><w:spacing w:before="60" w:after="${spaceAfter}"/></w:pPr>${runs.join('')}</w:p>`;
}

/** Plain paragraphs, for a document that did not come as a Word file. */
export const plainDocx = (lines: readonly string[], displayLang: string) =>
  packBody(lines.map((line) => paragraph(line, { displayLang, points: 12, spaceAfter: 160 })).join('') + A4);

function statusOf({ target, confirmed, locked }: Segment): string {
  if (locked) return 'Locked';
  if (confirmed) return 'Confirmed';
  return target.trim() ? 'Draft' : 'Not started';
}

/** A table for a client's review: a row a segment, numbered as on the screen, with room for comments. */
export function bilingualDocx(
  { name, displayLang }: DocumentSummary,
  segments: readonly Segment[],
  scripts: readonly Scripts[],
): Uint8Array {
  const widths = Object.values(COLUMNS);
  function row(texts: readonly string[], look: Partial<Look>, isHeader = false): string {
    const shading = isHeader ? '<w:shd w:val="clear" w:color="auto" w:fill="E7E6E6"/>' : '';
    const cells = widths.map(
      (width, i) =>
        `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/>${shading}</w:tcPr>${paragraph(texts[i] ?? '', { ...look, displayLang })}</w:tc>`,
    );
    return `<w:tr><w:trPr><w:cantSplit/>${isHeader ? '<w:tblHeader/>' : ''}</w:trPr>${cells.join('')}</w:tr>`;
  }
  const rows = segments.map((segment, i) =>
    row([String(i + 1), segment.source.trim(), segment.target.trim(), statusOf(segment)], {
      scripts: scripts[segment.paragraph],
    }),
  );
  const padding =
    '<w:tblCellMar><w:left w:w="100" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar>';
  const properties = `<w:tblPr><w:tblW w:w="0" w:type="auto"/><w:tblBorders>${BORDERS}</w:tblBorders><w:tblLayout w:type="fixed"/>${padding}</w:tblPr>`;
  const grid = `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>`;
  const table = `<w:tbl>${properties}${grid}${row(Object.keys(COLUMNS), { bold: true }, true)}${rows.join('')}</w:tbl>`;
  return packBody(
    `${paragraph(name, { displayLang, bold: true, points: 14, spaceAfter: 160 })}${table}<w:p/>${A4_LANDSCAPE}`,
  );
}

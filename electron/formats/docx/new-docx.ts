import type { DocumentSummary, Segment } from '../../../shared/documents.ts';
import { stripTags } from '../../../shared/markup.ts';
import { EAST_ASIAN, MARGINS, packDocx } from './new-package.ts';
import { typesetXml } from './pieces.ts';

// Lengths are in twentieths of a point.
const A4_LANDSCAPE = `<w:sectPr><w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/>${MARGINS}</w:sectPr>`;
const COLUMNS = { 'No.': 700, Source: 4900, English: 5500, Status: 1270, Comments: 2200 };
const BORDERS = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV']
  .map((side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="A6A6A6"/>`)
  .join('');
interface Look {
  displayLang: string;
  bold?: boolean;
  points?: number;
  spaceAfter?: number;
}

function paragraph(text: string, { displayLang, bold, points = 11, spaceAfter = 60 }: Look): string {
  const [lang, font] = EAST_ASIAN[displayLang];
  const fonts = `<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="${font}"/>`;
  const properties = `${fonts}${bold ? '<w:b/>' : ''}<w:sz w:val="${points * 2}"/><w:lang w:val="en-US" w:eastAsia="${lang}"/>`;
  const runs = typesetXml('w:', stripTags(text), `<w:rPr>${properties}</w:rPr>`);
  return `<w:p><w:pPr><w:spacing w:before="60" w:after="${spaceAfter}"/></w:pPr>${runs}</w:p>`;
}

function statusOf({ target, confirmed, locked }: Segment): string {
  if (locked) return 'Locked';
  if (confirmed) return 'Confirmed';
  return target.trim() ? 'Draft' : 'Not started';
}

/** A table for a client's review: a row a segment, numbered as on the screen, with room for comments. */
export function bilingualDocx(
  { name, displayLang }: DocumentSummary,
  segments: readonly Segment[],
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
    row([String(i + 1), segment.source.trim(), segment.target.trim(), statusOf(segment)], {}),
  );
  const padding =
    '<w:tblCellMar><w:left w:w="100" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar>';
  const properties = `<w:tblPr><w:tblW w:w="0" w:type="auto"/><w:tblBorders>${BORDERS}</w:tblBorders><w:tblLayout w:type="fixed"/>${padding}</w:tblPr>`;
  const grid = `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>`;
  const table = `<w:tbl>${properties}${grid}${row(Object.keys(COLUMNS), { bold: true }, true)}${rows.join('')}</w:tbl>`;
  return packDocx(
    `${paragraph(name, { displayLang, bold: true, points: 14, spaceAfter: 160 })}${table}<w:p/>${A4_LANDSCAPE}`,
  );
}

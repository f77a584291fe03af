import type { DocumentSummary, Segment } from '../../../shared/documents.ts';
import { stripTags } from '../../../shared/markup.ts';
import { EAST_ASIAN, MARGINS, packDocx } from './new-package.ts';
import { typesetXml } from './pieces.ts';

// Lengths are in twentieths of a point.
const A4_LANDSCAPE = `<w:sectPr><w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/>${MARGINS}</w:sectPr>`;
const COLUMNS = { 'No.': 700, Source: 4750, English: 5450, Status: 1470, Comments: 2200 };
const NOTE_COLUMNS = {
  'No.': 700,
  Place: 1470,
  'The source reads': 4200,
  'Translated as if it read': 4200,
  Note: 4000,
};
/** Opens the name of the bookmark by which a bilingual table is known when it comes back. */
export const MARK_PREFIX = 'duiyi_';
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

function statusOf({ target, confirmed, locked, revised }: Segment): string {
  if (locked) return 'Locked';
  if (confirmed) return revised ? 'Revised' : 'Confirmed';
  return target.trim() ? 'Draft' : 'Not started';
}

function tableDocx(
  { name, displayLang, mark }: { name: string; displayLang: string; mark?: string },
  columns: Record<string, number>,
  content: readonly string[][],
): Uint8Array {
  const widths = Object.values(columns);
  function row(texts: readonly string[], look: Partial<Look>, isHeader = false): string {
    const shading = isHeader ? '<w:shd w:val="clear" w:color="auto" w:fill="E7E6E6"/>' : '';
    const cells = widths.map(
      (width, i) =>
        `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/>${shading}</w:tcPr>${paragraph(texts[i] ?? '', { ...look, displayLang })}</w:tc>`,
    );
    return `<w:tr><w:trPr><w:cantSplit/>${isHeader ? '<w:tblHeader/>' : ''}</w:trPr>${cells.join('')}</w:tr>`;
  }
  const rows = content.map((texts) => row(texts, {}));
  const padding =
    '<w:tblCellMar><w:left w:w="100" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar>';
  const properties = `<w:tblPr><w:tblW w:w="0" w:type="auto"/><w:tblBorders>${BORDERS}</w:tblBorders><w:tblLayout w:type="fixed"/>${padding}</w:tblPr>`;
  const grid = `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>`;
  const table = `<w:tbl>${properties}${grid}${row(Object.keys(columns), { bold: true }, true)}${rows.join('')}</w:tbl>`;
  const bookmark = mark
    ? `<w:bookmarkStart w:id="0" w:name="${MARK_PREFIX}${mark}"/><w:bookmarkEnd w:id="0"/>`
    : '';
  const title = paragraph(name, { displayLang, bold: true, points: 14, spaceAfter: 160 });
  return packDocx(`${title.replace('</w:pPr>', `$&${bookmark}`)}${table}<w:p/>${A4_LANDSCAPE}`);
}

/** A table for a reviser: a row a segment, numbered as on the screen, with room for comments. */
export const bilingualDocx = (
  document: DocumentSummary,
  segments: readonly Segment[],
  sent?: { mark: string; rows: readonly { comments: string[] }[] },
) =>
  tableDocx(
    { ...document, mark: sent?.mark },
    COLUMNS,
    segments.map((segment, i) => [
      String(i + 1),
      segment.source.trim(),
      segment.target.trim(),
      statusOf(segment),
      sent?.rows[i].comments.join('\n') ?? '',
    ]),
  );

export interface ClientNote {
  number: number;
  /** The paragraph number, claim or heading that it stands under. */
  place: string;
  filed: string;
  /** Empty where the source was left as it is. */
  corrected: string;
  notes: string[];
}

export const clientNotesDocx = ({ name, displayLang }: DocumentSummary, notes: readonly ClientNote[]) =>
  tableDocx(
    { name: `Translator’s notes: ${name}`, displayLang },
    NOTE_COLUMNS,
    notes.map((note) => [String(note.number), note.place, note.filed, note.corrected, note.notes.join('\n')]),
  );

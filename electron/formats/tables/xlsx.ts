import { inputError, msg, UserError } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import { STRUCK_OUT } from '../documents/runs.ts';
import { readZip, zip } from '../zip/zip.ts';
import { hasText, Merges, type Row, type TableReading } from './row.ts';
import { readFormatting } from './xlsx-formatting.ts';

// Excel's own limits.
const MAX_ROWS = 1_048_576;
const MAX_CELL_LENGTH = 32_767;
const COLUMN_WIDTHS = [48, 48];

const cellText = (value: unknown) =>
  value instanceof Date ? value.toISOString() : String((value as string | number | boolean | null) ?? '');

export async function* readXlsx(file: InputFile, { note }: TableReading): AsyncGenerator<Row> {
  const parts = await readZip(file, (path) => /\.(?:xml|rels)$/.test(path));
  if (!('xl/workbook.xml' in parts))
    throw inputError(file.name, undefined, msg('this archive is not an Excel workbook'));
  const { default: readWorkbook } = await import('read-excel-file/node');
  // Packed again without compression, so that the library expands nothing that has not passed our limits.
  const { buffer, byteOffset, length } = zip(parts, 0);
  const sheets = await readWorkbook(Buffer.from(buffer, byteOffset, length), { trim: false }).catch(
    (error: Error) => {
      throw inputError(
        file.name,
        undefined,
        msg('the file is damaged or cut short ({detail})', { detail: error.message }),
      );
    },
  );
  const formattingOf = readFormatting(file.name, parts);
  for (const [sheet, { sheet: name, data }] of sheets.entries()) {
    const { rows, merges } = formattingOf(name);
    const merged = new Merges();
    for (const [i, values] of data.entries()) {
      const line = i + 1;
      const { texts, hasStruckText, hasFurigana } = rows.get(line) ?? {};
      const own = values.map((value, column) => texts?.get(column) ?? cellText(value));
      if (hasStruckText) note?.(STRUCK_OUT);
      for (const { column, bottom } of merges.get(line) ?? []) merged.add(column, own[column] ?? '', bottom);
      const fraction = (sheet + i / data.length) / sheets.length;
      if (hasText(own))
        yield {
          ...merged.fill(own, line),
          sheetName: name,
          line,
          sheet,
          fraction,
          lang: hasFurigana ? 'ja' : undefined,
        };
    }
  }
}

/** Excel's own way to hold what XML cannot. */
const escapeControls = (text: string) =>
  text.replace(
    /_(?=x[\dA-Fa-f]{4})|[^\P{Cc}\t\n]|[\uFDD0-\uFDEF\uFFFD-\uFFFF]/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

export function cellValue(cell: string) {
  if (cell.length > MAX_CELL_LENGTH) {
    const values = { limit: MAX_CELL_LENGTH, start: cell.slice(0, 20) };
    throw new UserError(
      msg(
        'Excel holds {limit, number} characters in a cell, and “{start}…” has more. Choose another format.',
        values,
      ),
    );
  }
  return cell ? escapeControls(cell) : null;
}

/** The first row is the header, which every further sheet repeats. Each cell is text, never a formula. */
export async function* writeXlsx(rows: Iterable<readonly string[]>): AsyncGenerator<Uint8Array> {
  const { default: writeWorkbook } = await import('write-excel-file/node');
  const [header, ...body] = Array.from(rows, (cells) => cells.map(cellValue));
  const bold = header.map((value) => ({ value: value ?? '', fontWeight: 'bold' as const }));
  const perSheet = MAX_ROWS - 1;
  const sheets = Array.from({ length: Math.max(1, Math.ceil(body.length / perSheet)) }, (_, i) => ({
    sheet: `Sheet${i + 1}`,
    data: [bold, ...body.slice(i * perSheet, (i + 1) * perSheet)],
    columns: header.map((_, column) => ({ width: COLUMN_WIDTHS[column] ?? 16 })),
    stickyRowsCount: 1,
  }));
  yield await writeWorkbook(sheets).toBuffer();
}

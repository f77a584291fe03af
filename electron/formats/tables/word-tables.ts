import { readFile } from 'node:fs/promises';
import { inputError, msg } from '../../../shared/message.ts';
import { type InputFile, refuseLargerThan } from '../base/files.ts';
import { STRUCK_OUT } from '../documents/runs.ts';
import { HIDDEN_LEFT_OUT } from '../word-processors/collected-text.ts';
import { collectText } from '../word-processors/index.ts';
import { hasText, type Row, type TableReading, withMergedCells } from './row.ts';
import { isSpacedList, spacedCells } from './spaced.ts';

const MAX_FILE_MB = 256;

/** The tables of a Word, RTF or OpenDocument file, or else its paragraphs if they are a list of terms. */
export async function* readWordTables(file: InputFile, { note }: TableReading): AsyncGenerator<Row> {
  await refuseLargerThan(file, MAX_FILE_MB);
  const { tables, paragraphs, notes, hasStruckCells, hasTextOutsideTables } = await collectText(
    file.name,
    await readFile(file.path),
  );
  if (hasStruckCells) note?.(STRUCK_OUT);
  if (notes.has(HIDDEN_LEFT_OUT)) note?.(HIDDEN_LEFT_OUT);
  if (tables.length === 0) {
    if (!isSpacedList(paragraphs)) {
      const cause = msg(
        'it has no table of terms or segments. To pair a patent with its translation, use the Align screen.',
      );
      throw inputError(file.name, undefined, cause);
    }
    tables.push(paragraphs.map((line) => spacedCells(line).map((text) => ({ text }))));
  } else if (hasTextOutsideTables) note?.(msg('Text outside the tables was left out.'));
  for (const [sheet, rows] of tables.entries()) {
    let above: string[] = [];
    for (const [i, row] of rows.entries()) {
      const own = row.map(({ text }) => text);
      const merged = withMergedCells(own, (column) => (row[column].continues ? above[column] : undefined));
      above = merged.cells;
      if (hasText(own))
        yield { ...merged, line: i + 1, sheet, fraction: (sheet + i / rows.length) / tables.length };
    }
  }
}

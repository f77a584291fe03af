import { Parser } from 'htmlparser2';
import { inputError, msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import { streamText } from '../text/decode.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from '../text/lines.ts';
import { declaredEncoding } from '../xml/decode.ts';
import { MAX_DEPTH, nestedTooDeep } from '../xml/element-parser.ts';
import { hasText, type Row } from './row.ts';

const MAX_SPAN = 1000;
const isCell = (name: string) => name === 'td' || name === 'th';
const spanOf = (value?: string) => Math.min(MAX_SPAN, Math.max(1, Number(value) || 1));

/** Streams the rows of a page's tables. They are numbered in their table, as a page is often one long line. */
export async function* readHtmlTables(file: InputFile, encoding?: string): AsyncGenerator<Row> {
  const rows: Omit<Row, 'fraction'>[] = [];
  /** By column, the cells that reach down from an earlier row. */
  let reaching: ({ text: string; rows: number } | undefined)[] = [];
  let cells: string[] = [];
  let cell: { text: string; columns: number; rows: number } | undefined;
  let [sheet, line, depth, openTables] = [-1, 0, 0, 0];

  function takeReachingCells() {
    for (let above; (above = reaching[cells.length]) && above.rows-- > 0;) cells.push(above.text);
  }

  const parser = new Parser({
    onopentag(name, { colspan, rowspan }) {
      if (++depth > MAX_DEPTH) throw nestedTooDeep(file.name, undefined);
      if (name === 'table') [sheet, line, reaching, openTables] = [sheet + 1, 0, [], openTables + 1];
      else if (isCell(name)) cell = { text: '', columns: spanOf(colspan), rows: spanOf(rowspan) };
      else if (cell && /^(?:br|p|div|li)$/.test(name)) cell.text += '\n';
    },
    ontext(text) {
      if (!cell) return;
      cell.text += text.replace(/[ \t\r\n]+/g, ' ');
      if (cell.text.length > MAX_RECORD_LENGTH) throw recordTooLong(file.name, line + 1);
    },
    onclosetag(name, implied) {
      depth--;
      if (name === 'table' && !implied) openTables--;
      if (isCell(name) && cell) {
        takeReachingCells();
        reaching[cells.length] = { text: cell.text.trim(), rows: cell.rows - 1 };
        cells.push(cell.text.trim(), ...Array<string>(cell.columns - 1).fill(''));
        cell = undefined;
      } else if (name === 'tr') {
        takeReachingCells();
        line++;
        if (hasText(cells)) rows.push({ cells, line, sheet });
        cells = [];
      }
    },
  });
  for await (const { text, fraction } of streamText(file, encoding ?? (await declaredEncoding(file)))) {
    parser.write(text);
    for (const row of rows.splice(0)) yield { ...row, fraction };
  }
  if (openTables > 0)
    throw inputError(file.name, undefined, msg('a table never ends: the file was cut short'));
}

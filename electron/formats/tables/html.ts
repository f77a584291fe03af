import { Parser } from 'htmlparser2';
import { inputError, msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import { ClassStyles } from '../documents/html-classes.ts';
import { htmlLook, type Look } from '../../../shared/typography/look.ts';
import { hasStruckText, type Run, standingText, STRUCK_OUT } from '../documents/runs.ts';
import { streamText } from '../text/decode.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from '../text/lines.ts';
import { declaredEncoding } from '../xml/decode.ts';
import { MAX_DEPTH, nestedTooDeep } from '../xml/element-parser.ts';
import { hasText, type Row, type TableReading } from './row.ts';

const MAX_SPAN = 1000;
const UNREAD = /^(?:rt|rp|script|style)$/;
const isCell = (name: string) => name === 'td' || name === 'th';
const spanOf = (value?: string) => Math.min(MAX_SPAN, Math.max(1, Number(value) || 1));

/** Streams the rows of a page's tables. They are numbered in their table, as a page is often one long line. */
export async function* readHtmlTables(
  file: InputFile,
  { encoding, note }: TableReading,
): AsyncGenerator<Row> {
  const rows: Omit<Row, 'fraction'>[] = [];
  /** By column, the cells that reach down from an earlier row. */
  let reaching: ({ text: string; rows: number } | undefined)[] = [];
  let cells: string[] = [];
  let continued: number[] = [];
  /** For each open element; undefined where its text is not read. */
  const looks: (Look | undefined)[] = [{}];
  let cell: { runs: Run[]; length: number; columns: number; rows: number } | undefined;
  let [sheet, line, depth, openTables] = [-1, 0, 0, 0];

  const classes = new ClassStyles();
  let css: string | undefined;

  function takeReachingCells() {
    for (let above; (above = reaching[cells.length]) && above.rows-- > 0;)
      continued.push(cells.push(above.text) - 1);
  }

  const parser = new Parser({
    onopentag(name, attributes) {
      const { colspan, rowspan } = attributes;
      if (name === 'style') css = '';
      looks.push(
        UNREAD.test(name)
          ? undefined
          : looks.at(-1) && { ...looks.at(-1), ...htmlLook(name, classes.styled(attributes)) },
      );
      if (++depth > MAX_DEPTH) throw nestedTooDeep(file.name, undefined);
      if (name === 'table') [sheet, line, reaching, openTables] = [sheet + 1, 0, [], openTables + 1];
      else if (isCell(name)) cell = { runs: [], length: 0, columns: spanOf(colspan), rows: spanOf(rowspan) };
      else if (cell && /^(?:br|p|div|li)$/.test(name)) cell.runs.push({ text: '\n' });
    },
    ontext(text) {
      if (css !== undefined && css.length < MAX_RECORD_LENGTH) css += text;
      if (!cell || !looks.at(-1)) return;
      cell.runs.push({ ...looks.at(-1), text: text.replace(/[ \t\r\n]+/g, ' ') });
      if ((cell.length += text.length) > MAX_RECORD_LENGTH) throw recordTooLong(file.name, line + 1);
    },
    onclosetag(name, implied) {
      depth--;
      classes.add(css ?? '');
      css = undefined;
      looks.pop();
      if (name === 'table' && !implied) openTables--;
      if (isCell(name) && cell) {
        takeReachingCells();
        const text = standingText(cell.runs).trim();
        if (hasStruckText(cell.runs)) note?.(STRUCK_OUT);
        reaching[cells.length] = { text, rows: cell.rows - 1 };
        cells.push(text, ...Array<string>(cell.columns - 1).fill(''));
        cell = undefined;
      } else if (name === 'tr') {
        takeReachingCells();
        line++;
        if (hasText(cells)) rows.push({ cells, continued, line, sheet });
        [cells, continued] = [[], []];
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

import { Readable } from 'node:stream';
import { CsvError, type Info, parse } from 'csv-parse';
import { parse as parseWhole } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { inputError, msg } from '../../../shared/message.ts';
import { extensionOf, type InputFile } from '../base/files.ts';
import { countLineEnds, streamText } from '../text/decode.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from '../text/lines.ts';
import { hasText, type Row, type TableReading } from './row.ts';

const DELIMITERS = ['\t', ',', ';', '|', '，'];
const LENIENT = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };
const SAMPLE_ROWS = 200;
// A spreadsheet would run these as formulas. Counting the apostrophes already there makes the guard reversible.
const NEEDS_GUARD = /^'*[=+\-@\t\r]/;
const GUARDED = /^'(?='*[=+\-@\t\r])/;

interface Dialect {
  delimiter: string;
  quote: '"' | false;
  /** Each line was saved as one quoted cell, with the real cells inside it. */
  wrapped?: boolean;
}

const trimEnd = (cells: string[]) => cells.slice(0, cells.findLastIndex((cell) => cell.trim()) + 1);

/** The sample may end inside a quoted cell, so errors are passed over. */
const sampleRows = (text: string, { delimiter, quote }: Dialect) =>
  parseWhole(text, { ...LENIENT, delimiter, quote, to: SAMPLE_ROWS, skip_records_with_error: true }).filter(
    hasText,
  );

/** The share of the rows that have the commonest number of cells; a single column counts for nothing. */
function regularity(rows: string[][]): number {
  const split = rows.filter((cells) => trimEnd(cells).length > 1);
  const widths = [...Map.groupBy(split, (cells) => cells.length).values()].map((same) => same.length);
  return (split.length + Math.max(0, ...widths)) / (2 * Math.max(1, rows.length));
}

function guessDialect(name: string, sample: string): Dialect {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(sample)?.[1];
  // Outside spreadsheets, a tab-separated file has no quoting: a quotation mark there is text.
  const bareQuotes = /(?:^|\t)"(?:[^"\t\r\n]|"")*"[^"\t\r\n]/m.test(sample);
  const dialects = (declared ? [declared] : DELIMITERS).map((delimiter): Dialect => ({
    delimiter,
    quote: delimiter === '\t' && bareQuotes ? false : '"',
  }));
  const usual = extensionOf(name) === 'csv' ? ',' : '\t';
  const best = (text: string) =>
    dialects
      .map((dialect) => {
        const score = regularity(sampleRows(text, dialect));
        // Tabs are never part of the text, and the Chinese comma mostly is.
        const weight = { [usual]: 1.05, '\t': 1.5, '，': 0.5 }[dialect.delimiter] ?? 1;
        return { dialect, score: score * weight };
      })
      .reduce((a, b) => (b.score > a.score ? b : a));
  const plain = best(sample);
  const lines = sample.split(/[\r\n]+/).filter((line) => line.trim());
  const whole = lines
    .slice(0, SAMPLE_ROWS)
    .flatMap((line) => /^"((?:[^"]|"")*)"[,;\t]*$/.exec(line)?.[1] ?? []);
  if (whole.length <= Math.min(lines.length, SAMPLE_ROWS) / 2) return plain.dialect;
  return { ...best(whole.join('\n').replaceAll('""', '"')).dialect, wrapped: true };
}

function unwrap(cells: string[], dialect: Dialect): string[] {
  if (!dialect.wrapped || trimEnd(cells).length > 1) return cells;
  return sampleRows(cells[0], dialect)[0] ?? cells[0].split(dialect.delimiter);
}

/** Streams CSV or TSV, whatever its separator. */
export async function* readDelimited(file: InputFile, { encoding }: TableReading): AsyncGenerator<Row> {
  const pieces = streamText(file, encoding);
  const first = await pieces.next();
  if (first.done) return;
  let { fraction } = first.value;
  const dialect = guessDialect(file.name, first.value.text);
  const text = Readable.from(
    (async function* () {
      yield first.value.text;
      for await (const piece of pieces) {
        fraction = piece.fraction;
        yield piece.text;
      }
    })(),
    { highWaterMark: 1 },
  );
  const { delimiter, quote } = dialect;
  const parser = parse({ ...LENIENT, delimiter, quote, max_record_size: MAX_RECORD_LENGTH });
  text.on('error', (error) => parser.destroy(error));
  let next = 1;
  try {
    for await (const record of text.pipe(parser) as AsyncIterable<string[]>) {
      const line = next;
      next += record.reduce((lines, cell) => lines + countLineEnds(cell), 1);
      if (!hasText(record) || (line === 1 && /^sep=.?$/i.test(record[0]))) continue;
      const cells = unwrap(record, dialect).map((cell) => cell.replace(GUARDED, ''));
      yield { cells, line, sheet: 0, fraction };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = Math.max(next, (error as CsvError & Info).records + 1);
    if (error.code === 'CSV_MAX_RECORD_SIZE') throw recordTooLong(file.name, line);
    throw inputError(file.name, line, msg('a quoted cell never ends: the file is damaged or cut short'));
  } finally {
    text.destroy();
    await pieces.return(undefined);
  }
}

/** With the mark and line ends that Excel needs, and no cell that it would take for a formula. */
export function* writeCsv(rows: Iterable<readonly string[]>): Generator<string> {
  yield '\uFEFF';
  for (const cells of rows) {
    const guarded = cells.map((cell) => (NEEDS_GUARD.test(cell) ? `'${cell}` : cell));
    yield stringify([guarded], { record_delimiter: 'windows', quoted_match: /[\r\n\t;]/ });
  }
}

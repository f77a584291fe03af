import type { TableFormat } from '../../../shared/imports.ts';
import type { InputFile } from '../base/files.ts';
import { readDelimited } from './delimited.ts';
import { readHtmlTables } from './html.ts';
import { readSpreadsheetMl } from './spreadsheet-ml.ts';
import { readXlsx } from './xlsx.ts';
import type { Row, TableReading } from './row.ts';
import { readSpaced } from './spaced.ts';
import { readUtx } from './utx.ts';
import { readWordTables } from './word-tables.ts';

const READERS = {
  delimited: readDelimited,
  xlsx: readXlsx,
  html: readHtmlTables,
  'web-page': readHtmlTables,
  spaced: readSpaced,
  utx: readUtx,
  word: readWordTables,
  'spreadsheet-ml': readSpreadsheetMl,
};

export const readTable = (
  file: InputFile,
  format: TableFormat,
  reading: TableReading = {},
): AsyncGenerator<Row> => READERS[format](file, reading);

export const isTableFormat = (format: string): format is TableFormat => Object.hasOwn(READERS, format);

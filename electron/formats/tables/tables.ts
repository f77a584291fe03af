import type { InputFile } from '../files.ts';
import { readDelimited } from './delimited.ts';
import { readHtmlTables } from './html.ts';
import { readSpreadsheetMl } from './spreadsheet-ml.ts';
import { readXlsx } from './xlsx.ts';
import type { Row } from './row.ts';

const READERS = {
  delimited: readDelimited,
  xlsx: readXlsx,
  html: readHtmlTables,
  'spreadsheet-ml': readSpreadsheetMl,
};
export type TableFormat = keyof typeof READERS;

export const readTable = (file: InputFile, format: TableFormat, encoding?: string): AsyncGenerator<Row> =>
  READERS[format](file, encoding);

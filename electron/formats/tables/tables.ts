import type { TableFormat } from '../../../shared/imports.ts';
import type { InputFile } from '../base/files.ts';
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

export const readTable = (file: InputFile, format: TableFormat, encoding?: string): AsyncGenerator<Row> =>
  READERS[format](file, encoding);

export const isTableFormat = (format: string): format is TableFormat => Object.hasOwn(READERS, format);

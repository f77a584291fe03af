import type { Feature, Image } from 'write-excel-file/node';
import { cellValue } from './xlsx.ts';

export interface FormColumn {
  head: string;
  /** In characters. */
  width: number;
  /** Excel's format for the column's numbers. */
  format?: string;
  /** The reader fills it in, so it is tinted. */
  isAnswer?: boolean;
  /** Offered in a list. Other answers can still be typed. */
  choices?: readonly string[];
}

type Value = string | number;

const COLOURS = { head: '#E3E7ED', answer: '#FFF8DC', rule: '#C8CDD5' };
const FONT = { fontFamily: 'Calibri', fontSize: 11 };
const LINE_POINTS = 15;
const MOST_LINES = 8;

/** Excel does not fit a row to wrapped text until the row is edited. */
function heightOf(columns: readonly FormColumn[], row: readonly Value[]): number {
  const widthOf = (value: Value) => String(value).replace(/[^ -ɏ]/g, '..').length;
  const lines = row.map((value, i) => Math.ceil(widthOf(value) / (columns[i].width - 1)));
  return LINE_POINTS * Math.min(MOST_LINES, Math.max(1, ...lines)) + 4;
}

/** The library writes neither filters nor lists. */
async function filtersAndLists(
  columns: readonly FormColumn[],
  lastRow: number,
): Promise<Feature<Image['content']>> {
  const xml = await import('write-excel-file/utility');
  const order = xml.getOrderOfSiblings('xl/worksheets/sheet{id}.xml', 'worksheet')!;
  const lists = columns.flatMap(({ choices }, i) => {
    if (!choices || lastRow === 0) return [];
    const cells = `${xml.getCellAddress(1, i)}:${xml.getCellAddress(lastRow, i)}`;
    const formula = `<formula1>"${xml.sanitizeTextContent(choices.join())}"</formula1>`;
    return [`<dataValidation type="list" allowBlank="1" sqref="${cells}">${formula}</dataValidation>`];
  });
  const elements = [
    `<autoFilter ref="A1:${xml.getCellAddress(lastRow, columns.length - 1)}"/>`,
    ...(lists.length > 0
      ? [`<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>`]
      : []),
  ];
  const transform = (sheet: string) =>
    elements.reduce(
      (text, element) => xml.insertElementMarkupAccordingToOrderOfSiblings(text, element, order, 'worksheet'),
      sheet,
    );
  return { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } };
}

/** One sheet for a person to fill in. The heads and the first `fixedColumns` stay in sight. No cell is a formula. */
export async function* writeXlsxForm(
  columns: readonly FormColumn[],
  values: Iterable<readonly Value[]>,
  fixedColumns: number,
): AsyncGenerator<Uint8Array> {
  const { default: writeWorkbook } = await import('write-excel-file/node');
  const look = { wrap: true, alignVertical: 'top', borderStyle: 'thin', borderColor: COLOURS.rule } as const;
  const heads = columns.map(({ head }) => ({
    ...look,
    value: head,
    ...FONT,
    fontWeight: 'bold' as const,
    backgroundColor: COLOURS.head,
    height: 2 * LINE_POINTS + 4,
  }));
  const rows = Array.from(values, (row) => {
    const height = heightOf(columns, row);
    return row.map((value, i) => ({
      ...look,
      height,
      backgroundColor: columns[i].isAnswer ? COLOURS.answer : undefined,
      ...(typeof value === 'number'
        ? { value, format: columns[i].format, align: 'center' as const }
        : { value: cellValue(value) ?? undefined }),
    }));
  });
  const options = {
    columns: columns.map(({ width }) => ({ width })),
    ...FONT,
    stickyRowsCount: 1,
    stickyColumnsCount: fixedColumns,
  };
  const features = [await filtersAndLists(columns, rows.length)];
  yield await writeWorkbook([heads, ...rows], options, { features }).toBuffer();
}

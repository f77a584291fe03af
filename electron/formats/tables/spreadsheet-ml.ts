import type { InputFile } from '../base/files.ts';
import { attributeOf, childrenOf, textOf, type XmlElement } from '../xml/element.ts';
import { readElements } from '../xml/read.ts';
import { hasText, type Row } from './row.ts';

const MAX_COLUMNS = 16_384;

/** Empty cells and rows are left out of the file, and the next one says where it stands. */
const numberOf = (element: XmlElement, name: string) => Number(attributeOf(element, name)) || 0;

/** Streams Excel 2003's XML. */
export async function* readSpreadsheetMl(file: InputFile, encoding?: string): AsyncGenerator<Row> {
  let table: XmlElement | undefined;
  let sheet = -1;
  let line = 0;
  for await (const { element, ancestors, fraction } of readElements(file, ['Row'], { encoding })) {
    if (ancestors.at(-1) !== table) [table, sheet, line] = [ancestors.at(-1), sheet + 1, 0];
    line = numberOf(element, 'Index') || line + 1;
    const cells: string[] = [];
    const padTo = (width: number) => {
      while (cells.length < Math.min(width, MAX_COLUMNS)) cells.push('');
    };
    for (const cell of childrenOf(element, 'Cell')) {
      padTo(numberOf(cell, 'Index') - 1);
      cells.push(childrenOf(cell, 'Data').map(textOf).join(''));
      padTo(cells.length + numberOf(cell, 'MergeAcross'));
    }
    if (hasText(cells)) yield { cells, line, sheet, fraction };
  }
}

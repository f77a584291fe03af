import { descendantsOf } from '../xml/element.ts';
import { openDocx, plainTextOf } from './open-docx.ts';
import { childAt, valueAt } from './styles.ts';

const MOST_COLUMNS = 63;

/**
 * The plain text of the body's tables, by row and column, with a line for each paragraph of a cell. A cell that spans
 * columns is followed by empty ones, and one that spans rows is repeated in each.
 */
export function readDocxTables(name: string, bytes: Uint8Array): string[][][] {
  const { texts, all } = openDocx(name, bytes);
  const blanks = (count: number) => Array.from({ length: Math.min(count, MOST_COLUMNS) }, () => '');
  return descendantsOf(texts[0].part.xml.root, 'tbl').map((table) => {
    let above: string[] = [];
    return descendantsOf(table, 'tr').map((row) => {
      const cells = blanks(Number(valueAt(row, 'trPr', 'gridBefore') ?? 0));
      for (const cell of descendantsOf(row, 'tc')) {
        const merge = childAt(cell, 'tcPr', 'vMerge');
        const lines = descendantsOf(cell, 'p').flatMap((paragraph) => all.get(paragraph) ?? []);
        const text = lines.map(plainTextOf).join('\n').trim();
        cells.push(merge && valueAt(merge) !== 'restart' ? (above[cells.length] ?? '') : text);
        cells.push(...blanks(Number(valueAt(cell, 'tcPr', 'gridSpan') ?? 1) - 1));
      }
      return (above = cells);
    });
  });
}

import type { InputFile } from '../base/files.ts';
import { htmlLook, type Look, scriptNamed } from '../../../shared/typography/look.ts';
import { hasStruckText, type Run, standingText, STRUCK_OUT } from '../documents/runs.ts';
import { attributeOf, childrenOf, localName, type XmlElement, type XmlNode } from '../xml/element.ts';
import { readElements } from '../xml/read.ts';
import { hasText, Merges, type Row, type TableReading } from './row.ts';

const MAX_COLUMNS = 16_384;

/** Empty cells and rows are left out of the file, and the next one says where it stands. */
const numberOf = (element: XmlElement, name: string) => Number(attributeOf(element, name)) || 0;

function runsOf(node: XmlNode, around: Look): Run[] {
  if (typeof node === 'string') return [{ ...around, text: node }];
  const look = {
    ...around,
    ...htmlLook(localName(node.name).toLowerCase(), { face: attributeOf(node, 'Face') }),
  };
  return node.children.flatMap((child) => runsOf(child, look));
}

const lookOf = (font: XmlElement): Look => ({
  struck: attributeOf(font, 'StrikeThrough') === '1',
  script: scriptNamed(attributeOf(font, 'VerticalAlign')),
});

/** Streams Excel 2003's XML. */
export async function* readSpreadsheetMl(
  file: InputFile,
  { encoding, note }: TableReading,
): AsyncGenerator<Row> {
  let table: XmlElement | undefined;
  let sheet = -1;
  let line = 0;
  let merges = new Merges();
  const styles = new Map<string | undefined, Look | undefined>();
  for await (const { element, ancestors, fraction } of readElements(file, ['Row', 'Style'], { encoding })) {
    if (localName(element.name) === 'Style') {
      styles.set(attributeOf(element, 'ID'), childrenOf(element, 'Font').map(lookOf).at(0));
      continue;
    }
    if (ancestors.at(-1) !== table)
      [table, sheet, line, merges] = [ancestors.at(-1), sheet + 1, 0, new Merges()];
    line = numberOf(element, 'Index') || line + 1;
    const cells: string[] = [];
    const padTo = (width: number) => {
      while (cells.length < Math.min(width, MAX_COLUMNS)) cells.push('');
    };
    for (const cell of childrenOf(element, 'Cell')) {
      padTo(numberOf(cell, 'Index') - 1);
      // Text with formatting of its own has none of the cell's.
      const runs = childrenOf(cell, 'Data').flatMap((data) =>
        runsOf(data, (childrenOf(data).length === 0 && styles.get(attributeOf(cell, 'StyleID'))) || {}),
      );
      if (hasStruckText(runs)) note?.(STRUCK_OUT);
      const [text, below] = [standingText(runs), numberOf(cell, 'MergeDown')];
      if (below) merges.add(cells.length, text, line + below);
      cells.push(text);
      padTo(cells.length + numberOf(cell, 'MergeAcross'));
    }
    const hasFurigana = childrenOf(element, 'Cell').some(
      (cell) => childrenOf(cell, 'PhoneticText').length > 0,
    );
    if (hasText(cells))
      yield { ...merges.fill(cells, line), line, sheet, fraction, lang: hasFurigana ? 'ja' : undefined };
  }
}

import { type Look, scriptNamed } from '../../../shared/typography/look.ts';
import { hasStruckText, type Run, standingText } from '../documents/runs.ts';
import { attributeOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import type { ZipEntries } from '../zip/zip.ts';

// What a workbook says besides its values, which the library that reads those passes over.

export interface FormattedRow {
  /** By column, where formatting changes what a cell says. */
  texts: Map<number, string>;
  hasStruckText?: boolean;
  hasFurigana?: boolean;
}

export interface Merge {
  column: number;
  top: number;
  bottom: number;
}

const elementsNamed = (name: string) =>
  new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])([^>]*?)(?:/>|>([^]*?)</(?:\\w+:)?${name}>)`, 'g');
const attributeIn = (attributes: string, name: string) =>
  new RegExp(`\\s${name}=["']([^"']*)`).exec(attributes)?.[1];
const TELLING = /<(?:\w+:)?(?:strike|vertAlign|rPh)\b|["']Symbol["']/;

const columnOf = (reference: string) =>
  [...reference.replace(/\d+/, '')].reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0) - 1;
const rowOf = (reference: string) => Number(reference.replace(/\D+/, ''));

function lookOf(font: XmlElement): Look {
  const value = (...names: string[]) =>
    childrenOf(font, ...names).map((one) => attributeOf(one, 'val') ?? '1')[0];
  return {
    struck: /^(?:1|true)$/.test(value('strike')),
    script: scriptNamed(value('vertAlign')),
    font: /^Symbol$/.exec(value('name', 'rFont'))?.[0],
  };
}

const unescaped = (element: XmlElement) =>
  childrenOf(element, 't')
    .map(textOf)
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** A run without a font of its own has the cell's. */
const runsOf = (string: XmlElement, cell: Look): Run[] =>
  [string, ...childrenOf(string, 'r')].map((run) => ({
    ...(childrenOf(run, 'rPr').map(lookOf).at(0) ?? cell),
    text: unescaped(run),
  }));

/** Gives, for the sheet with a name, its formatted rows by number and its cells that are merged downwards. */
export function readFormatting(name: string, parts: ZipEntries) {
  const source = (path: string) => new TextDecoder().decode(parts[path]);
  const inPart = (path: string, element: string) =>
    path in parts ? descendantsOf(parseXml(`${name} (${path})`, source(path)), element) : [];
  const fonts = inPart('xl/styles.xml', 'fonts').flatMap((list) => childrenOf(list).map(lookOf));
  const styles = inPart('xl/styles.xml', 'cellXfs')
    .flatMap((list) => childrenOf(list))
    .map(({ attributes }) => fonts.at(Number(attributes.fontId ?? 0)))
    .map((look) => (look?.struck || look?.script || look?.font ? look : undefined));
  const shared = source('xl/sharedStrings.xml');
  const isFormatted = styles.some(Boolean) || TELLING.test(shared);
  const strings = isFormatted ? Array.from(shared.matchAll(elementsNamed('si')), (found) => found[2]) : [];
  const relations = inPart('xl/_rels/workbook.xml.rels', 'Relationship');
  const sheets = inPart('xl/workbook.xml', 'sheet');

  function formattedRows(xml: string): Map<number, FormattedRow> {
    const rows = new Map<number, FormattedRow>();
    if (!isFormatted && !TELLING.test(xml)) return rows;
    for (const [, attributes, content = ''] of xml.matchAll(elementsNamed('c'))) {
      const [reference, style, type] = ['r', 's', 't'].map((key) => attributeIn(attributes, key));
      const look = styles.at(Number(style ?? 0));
      const value = content.replace(/<[^>]*>/g, '');
      const inline = content.replace(/<\/?(?:\w+:)?is>/g, '');
      const string = (type === 's' ? strings[Number(value)] : type === 'inlineStr' && inline) || '';
      if (!reference || !content || !(look || TELLING.test(string))) continue;
      const row: FormattedRow = rows.get(rowOf(reference)) ?? { texts: new Map() };
      const parsed = parseXml(name, `<si>${string}</si>`);
      const runs = runsOf(parsed, look ?? {});
      // A number or the result of a formula can only be struck out whole.
      if (string || look?.struck) row.texts.set(columnOf(reference), standingText(runs));
      row.hasStruckText ||= string ? hasStruckText(runs) : look?.struck;
      row.hasFurigana ||= childrenOf(parsed, 'rPh').some((reading) => /[ぁ-ヺｦ-ﾝ]/.test(textOf(reading)));
      rows.set(rowOf(reference), row);
    }
    return rows;
  }

  return (sheetName: string) => {
    const sheet = sheets.find(({ attributes }) => attributes.name === sheetName);
    const relation = relations.find(({ attributes }) => sheet && attributes.Id === attributeOf(sheet, 'id'));
    const xml = source(`xl/${relation?.attributes.Target?.replace(/^\/?xl\//, '')}`);
    const merges = [...xml.matchAll(/mergeCell\s+ref=["'](\w+):(\w+)/g)].map(([, from, to]): Merge => ({
      column: columnOf(from),
      top: rowOf(from),
      bottom: rowOf(to),
    }));
    return { rows: formattedRows(xml), merges: Map.groupBy(merges, ({ top }) => top) };
  };
}

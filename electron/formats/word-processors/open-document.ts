import { inputError, msg } from '../../../shared/message.ts';
import { type Look, scriptNamed } from '../../../shared/typography/look.ts';
import { decodeXml } from '../xml/decode.ts';
import {
  attributeOf,
  childrenOf,
  descendantsOf,
  localName,
  type XmlElement,
  type XmlNode,
} from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import type { ZipEntries } from '../zip/zip.ts';
import { CollectedText, HIDDEN_LEFT_OUT, MARGINS_LEFT_OUT } from './collected-text.ts';
import { createListCounter } from './open-document-lists.ts';

/** A spreadsheet repeats its last empty cell to the edge of the sheet. */
const MAX_REPEAT = 256;
const CHARACTERS: Record<string, string | undefined> = { s: ' ', tab: '\t', 'line-break': '\n' };
const UNREAD = /^(?:ruby-text|note-citation|number|title|desc|forms|[\w-]+-(?:decls|source))$/;

type Style = Look & { hidden?: boolean };

function ownStyle(properties: XmlElement): Style {
  const [position, line, font, display] = [
    'text-position',
    'text-line-through-style',
    'font-name',
    'display',
  ].map((name) => attributeOf(properties, name));
  const height = parseFloat(position ?? '');
  return {
    ...(position && {
      script: scriptNamed(position) ?? (height > 0 ? 'sup' : height < 0 ? 'sub' : undefined),
    }),
    ...(line && { struck: line !== 'none' }),
    // Fonts that are declared twice are numbered.
    ...(font && { font: font.replace(/\d+$/, '') }),
    ...(display && { hidden: display === 'none' }),
  };
}

/** The text of an OpenDocument text or spreadsheet. Footnotes and text boxes follow the body. */
export function collectOpenDocument(name: string, parts: ZipEntries): CollectedText {
  if (new TextDecoder().decode(parts['META-INF/manifest.xml']).includes('encryption-data'))
    throw inputError(name, undefined, msg('this file has a password. Save it again without one.'));
  const roots = ['styles.xml', 'content.xml']
    .filter((path) => path in parts)
    .map((path) => parseXml(`${name} (${path})`, decodeXml(name, parts[path], 'utf-8')));
  const all = (...names: string[]) => roots.flatMap((root) => descendantsOf(root, ...names));
  const styles = new Map(all('style').map((style) => [attributeOf(style, 'name'), style]));
  const lineages = new Map<string | undefined, XmlElement[]>();
  /** A style after those that it inherits from. */
  function lineageOf(styleName?: string): XmlElement[] {
    const style = styleName && styles.get(styleName);
    if (style && !lineages.has(styleName))
      lineages
        .set(styleName, [])
        .set(styleName, [...lineageOf(attributeOf(style, 'parent-style-name')), style]);
    return lineages.get(styleName) ?? [];
  }
  const lists = createListCounter(all('list-style', 'outline-style'), lineageOf);
  const collected = new CollectedText();
  const afterwards: XmlElement[] = [];
  /** By column, the last row that a merged cell reaches. */
  const reaches: number[] = [];
  let [row, column] = [0, 0];
  if (all('header', 'footer').some((margin) => descendantsOf(margin, 'p').some((p) => p.children.length > 0)))
    collected.notes.add(MARGINS_LEFT_OUT);

  function visitCell(cell: XmlElement, style: Style): void {
    const times = Math.min(MAX_REPEAT, Number(attributeOf(cell, 'number-columns-repeated') ?? 1));
    const isCovered = localName(cell.name) === 'covered-table-cell';
    for (let i = 0; i < times; i++, column++) {
      if (!isCovered) {
        reaches[column] = row + Number(attributeOf(cell, 'number-rows-spanned') ?? 1) - 1;
        for (const child of childrenOf(cell)) visit(child, style, true);
      }
      collected.endCell({ continues: isCovered && reaches[column] >= row });
    }
  }

  function visit(node: XmlNode, around: Style, isInCell: boolean): void {
    if (typeof node === 'string') {
      if (around.hidden) collected.notes.add(HIDDEN_LEFT_OUT);
      else collected.add({ ...around, text: node.replace(/[ \t\r\n]+/g, ' ') });
      return;
    }
    const kind = localName(node.name);
    const style = lineageOf(attributeOf(node, 'style-name'))
      .flatMap((one) => childrenOf(one, 'text-properties'))
      .reduce((sofar, properties) => ({ ...sofar, ...ownStyle(properties) }), around);
    const character = CHARACTERS[kind];
    if (UNREAD.test(kind)) return;
    if (character) return collected.add({ ...style, text: character });
    if (kind === 'deletion') return void collected.notes.add(HIDDEN_LEFT_OUT);
    if (kind === 'insertion' || kind === 'format-change') return;
    if (kind === 'annotation') return void collected.notes.add(MARGINS_LEFT_OUT);
    if (kind === 'note-body' || kind === 'text-box') return void afterwards.push(node);
    if (kind === 'frame' && childrenOf(node, 'text-box').length === 0) return collected.addPicture();
    if (kind.endsWith('table-cell')) return visitCell(node, style);
    if (kind === 'table') collected.endParagraph(isInCell);
    if (kind === 'table-row') [row, column] = [row + 1, 0];
    const label = lists.enter(node);
    if (label) collected.add({ text: `${label} ` });
    for (const child of node.children) visit(child, style, isInCell);
    lists.leave(node);
    if (kind === 'p' || kind === 'h') collected.endParagraph(isInCell);
    if (kind === 'table-row') collected.endRow();
  }

  for (const body of all('body')) visit(body, {}, false);
  for (const aside of afterwards) for (const child of childrenOf(aside)) visit(child, {}, false);
  return collected;
}

import { inputError, msg } from '../../../shared/message.ts';
import type { Quote } from '../../../shared/revision.ts';
import { splitScripts } from '../../../shared/typography/scripts.ts';
import { decodeXml } from '../xml/decode.ts';
import { attributeOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { isZip, unzip } from '../zip/zip.ts';
import { MARK_PREFIX } from './new-docx.ts';
import { STYLES_PART } from './open-docx.ts';
import { readRevisedCell, type RevisedCell, runsText } from './revised-cells.ts';
import { surroundingsOf } from './run-look.ts';
import { childAt, defaultSize, readStyles } from './styles.ts';

export interface MarginComment {
  text: string;
  author: string;
  at?: string;
  quote?: Quote;
}

export interface ReturnedRow {
  /** NaN where the cell has none. */
  number: number;
  source: { before: string; after: string };
  /** With the tracked changes accepted. */
  english: string;
  /** Of the tracked changes in the English, or else whoever saved the file. */
  author: string;
  /** The lines of the Comments column. */
  remarks: string[];
  comments: MarginComment[];
}

export interface BilingualTable {
  /** The name of the export, unless the program that saved the file has dropped it. */
  mark?: string;
  rows: ReturnedRow[];
  /** Those on the title, the headings or anything else outside the rows. */
  otherComments: MarginComment[];
}

/** A text as it reads after it has been written to a cell and read again. */
export const asReadBack = (text: string) => runsText(splitScripts(text)).trim();

const linesOf = (text: string) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

function openParts(name: string, bytes: Uint8Array) {
  const parts = isZip(bytes) ? unzip(name, bytes, (path) => path.endsWith('.xml')) : {};
  return (path: string) => (parts[path]?.length ? parseXml(name, decodeXml(name, parts[path])) : undefined);
}

const headingsOf = (row: XmlElement) =>
  descendantsOf(row, 'tc').map((cell) => descendantsOf(cell, 't').map(textOf).join('').trim());

const isHeader = (row: XmlElement) =>
  ['No.', 'Source', 'English'].every((heading) => headingsOf(row).includes(heading));

/** From the headings on. A table that has been cut in two goes on without them. */
function tableRows(body: XmlElement | undefined): XmlElement[] {
  const rows = body ? descendantsOf(body, 'tr') : [];
  const first = rows.findIndex(isHeader);
  return first < 0 ? [] : rows.slice(first);
}

const markOf = (body: XmlElement) =>
  descendantsOf(body, 'bookmarkStart')
    .map((bookmark) => attributeOf(bookmark, 'name') ?? '')
    .find((name) => name.startsWith(MARK_PREFIX))
    ?.slice(MARK_PREFIX.length);

/** Strict, since a client's own bilingual file must still open as a document. */
export function isBilingualTable(name: string, bytes: Uint8Array): boolean {
  const body = openParts(name, bytes)('word/document.xml');
  const header = tableRows(body).at(0);
  return !!header && (markOf(body!) !== undefined || headingsOf(header).includes('Status'));
}

export function readBilingualTable(name: string, bytes: Uint8Array): BilingualTable {
  const part = openParts(name, bytes);
  const body = part('word/document.xml');
  const [header, ...others] = tableRows(body);
  if (!body || others.length === 0)
    throw inputError(
      name,
      undefined,
      msg('this is not a Word file (.docx) with a bilingual table whose columns are No., Source and English'),
    );
  const stylesRoot = part(STYLES_PART);
  const [styles, size] = [readStyles(stylesRoot), defaultSize(stylesRoot)];
  const read = (cell: XmlElement) => readRevisedCell(cell, (each) => surroundingsOf(each, styles, size));
  const within = (path: string, element: string) => {
    const root = part(path);
    return root ? descendantsOf(root, element) : [];
  };
  const savedBy = within('docProps/core.xml', 'lastModifiedBy').map(textOf).join('');
  const unplaced = new Map(
    within('word/comments.xml', 'comment').map((comment): [string | undefined, MarginComment] => {
      const time = Date.parse(attributeOf(comment, 'date') ?? '');
      const at = Number.isNaN(time) ? undefined : new Date(time).toISOString();
      const author = attributeOf(comment, 'author') ?? '';
      return [attributeOf(comment, 'id'), { text: read(comment).after.trim(), author, at }];
    }),
  );
  function takeComments({ comments, after }: RevisedCell, side?: Quote['side']): MarginComment[] {
    return [...comments].flatMap(([id, { start, end }]) => {
      const comment = unplaced.get(id);
      unplaced.delete(id);
      const text = after.slice(start, end).trim();
      const isPart = side && text && text !== after.trim();
      return comment?.text ? [{ ...comment, ...(isPart && { quote: { side, text, start } }) }] : [];
    });
  }

  const headings = headingsOf(header);
  const rows = others
    .filter((row) => !isHeader(row))
    .map((row): ReturnedRow => {
      const cells = descendantsOf(row, 'tc').map(read);
      const [number, source, english, remarks] = ['No.', 'Source', 'English', 'Comments'].map(
        (heading) => cells[headings.indexOf(heading)] as RevisedCell | undefined,
      );
      const isRemoved = childAt(row, 'trPr', 'del') !== undefined;
      const before = source?.before.trim() ?? '';
      return {
        number: parseInt(number?.before ?? '', 10),
        source: { before, after: isRemoved ? before : (source?.after.trim() ?? '') },
        english: isRemoved ? '' : linesOf(english?.after ?? '').join('\n'),
        author: english?.authors.join(', ') || savedBy,
        remarks: linesOf(remarks?.after ?? ''),
        comments: cells.flatMap((cell) =>
          takeComments(cell, cell === source ? 'source' : cell === english ? 'target' : undefined),
        ),
      };
    });
  return { mark: markOf(body), rows, otherComments: [...unplaced.values()].filter(({ text }) => text) };
}

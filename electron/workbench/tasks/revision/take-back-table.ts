import { formatMessage, inputError, type Message, msg } from '../../../../shared/message.ts';
import { findQuote, type ReturnedTable } from '../../../../shared/revision.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import {
  type BilingualTable,
  isBilingualTable,
  type MarginComment,
  readBilingualTable,
  type ReturnedRow,
} from '../../../formats/docx/returned-table.ts';
import { readBytes } from '../../../formats/read-document.ts';
import { listComments } from '../../data/documents/comments.ts';
import { getDocument, isDocumentListed, listDocuments } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import {
  addReturnedEdit,
  documentOfMark,
  keepSentTable,
  type SentRow,
  sentRows,
  sentTables,
} from '../../data/documents/sent-tables.ts';
import type { Db } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { spelledOut } from '../document-files/export-document.ts';
import { tableRows } from '../document-files/table-rows.ts';
import { addComment } from './comments.ts';
import { matchRows, squeezed } from './match-rows.ts';
import { segmentsByParagraph, stretchAround } from './placed-segments.ts';

/** Any two patents share their headings and paragraph numbers, so rows count by their length. */
const LEAST_SHARE = 0.7;
const MOST_LISTED = 20;

export const holdsTable = async (file: InputFile) => isBilingualTable(file.name, await readBytes(file));

const isSame = (a: string, b: string) => a.replace(/\s*\n\s*/g, '\n') === b.replace(/\s*\n\s*/g, '\n');

/** The export that the table began as; without a record of one, the document as it is now. */
function findOrigin(db: Db, { mark, rows: returned }: BilingualTable, documentId: number) {
  const tables = sentTables(db, documentId);
  const marked = tables.find((table) => table.mark === mark);
  if (marked) return { rows: sentRows(db, marked.id), isKnown: true };
  const { segments } = spelledOut(db, getDocument(db, documentId), listSegments(db, documentId));
  const length = (rows: ReturnedRow[]) => rows.reduce((sum, { source }) => sum + source.before.length, 0);
  return [...tables.map(({ id }) => sentRows(db, id)), tableRows(db, documentId, segments)]
    .map((rows, i) => {
      const matches = matchRows(returned, rows);
      const share = length(returned.filter((_, j) => matches[j] !== undefined)) / length(returned);
      const unchanged = returned.filter(({ english }, j) => rows[matches[j] ?? -1]?.english === english);
      return { rows, isKnown: i < tables.length, share, unchanged: unchanged.length };
    })
    .filter(({ share }) => share >= LEAST_SHARE)
    .sort((a, b) => b.share - a.share || b.unchanged - a.unchanged)
    .at(0);
}

function findDocument(db: Db, name: string, table: BilingualTable, wanted?: number) {
  const refuse = (cause: Message) => inputError(name, undefined, cause);
  const marked = table.mark === undefined ? undefined : documentOfMark(db, table.mark);
  const own = marked !== undefined && isDocumentListed(db, marked) ? marked : undefined;
  if (wanted !== undefined && own !== undefined && own !== wanted) {
    const [other, document] = [own, wanted].map((id) => getDocument(db, id).name);
    throw refuse(
      msg('this table was made from another document, {other}, and not from {document}', { other, document }),
    );
  }
  const known = wanted ?? own;
  for (const documentId of known === undefined ? listDocuments(db).map(({ id }) => id) : [known]) {
    const origin = findOrigin(db, table, documentId);
    if (origin) return { documentId, ...origin };
  }
  throw refuse(
    wanted === undefined
      ? msg('the source in this table is not that of any document here')
      : msg('the source in this table is not that of {document}', { document: getDocument(db, wanted).name }),
  );
}

/** All that a row says besides its English. A change to the source is only told of, since the source is the client's. */
function commentsOf({ source, remarks, comments, author }: ReturnedRow, sent: SentRow): MarginComment[] {
  const known = sent.comments.map(squeezed);
  const texts = [remarks.filter((line) => !known.includes(squeezed(line))).join('\n')];
  if (source.after && squeezed(source.after) !== squeezed(sent.source))
    texts.push(
      formatMessage(msg('The source was changed in the table to: {source}', { source: source.after })),
    );
  return [...comments, ...texts.filter(Boolean).map((text) => ({ text, author }))];
}

/** A row that fits no segment is kept whole, as a comment on the one before it. */
function strayComments({ source, english, remarks, comments, author }: ReturnedRow): MarginComment[] {
  const text = [source.after, english, ...remarks].filter(Boolean).join('\n');
  return text ? [{ text, author }, ...comments] : comments;
}

/** Brings in the edits and comments of a bilingual table. No English changes until an edit is accepted. */
export async function takeBackTable(db: Db, file: InputFile, wanted?: number): Promise<ReturnedTable> {
  const table = readBilingualTable(file.name, await readBytes(file));
  const { documentId, rows, isKnown } = findDocument(db, file.name, table, wanted);
  const matches = matchRows(table.rows, rows);
  return write(db, () => {
    const tableId = keepSentTable(db, documentId, rows).id;
    const paragraphs = segmentsByParagraph(db, documentId);
    const paragraphOf = new Map([...paragraphs.values()].flat().map(({ id, paragraph }) => [id, paragraph]));
    const keyOf = (
      paragraph: number | undefined,
      { author, text, quote }: Omit<MarginComment, 'quote'> & { quote?: { text: string } | null },
    ) => JSON.stringify([paragraph, author, text, quote?.text]);
    const present = new Set(
      listComments(db, documentId).map((each) => keyOf(paragraphOf.get(each.segmentId), each)),
    );
    const taken: ReturnedTable = { documentId, edits: 0, comments: 0, notes: [] };

    function comment(index: number, margin: MarginComment): void {
      const { paragraph } = rows[index];
      if (present.has(keyOf(paragraph, margin))) return;
      const { segments } = stretchAround(rows, index, paragraphs.get(paragraph)!);
      const { quote } = margin;
      const first = segments.findLastIndex(({ position }) => position <= rows[index].position);
      const segment =
        segments.slice(first).find((each) => quote && findQuote(each[quote.side], quote)) ?? segments[first];
      const found = quote && findQuote(segment[quote.side], quote);
      addComment(db, segment.id, { ...margin, quote: quote && { ...quote, start: found?.start ?? 0 } });
      taken.comments++;
    }

    const strays: number[] = [];
    let last = 0;
    for (const margin of table.otherComments) comment(0, margin);
    table.rows.forEach((row, i) => {
      const index = matches[i];
      last = index ?? last;
      const comments = index === undefined ? strayComments(row) : commentsOf(row, rows[index]);
      for (const margin of comments) comment(last, margin);
      if (index === undefined && comments.length > 0) strays.push(i + 1);
      if (index === undefined || isSame(row.english, rows[index].english)) return;
      if (addReturnedEdit(db, { tableId, row: index, english: row.english, author: row.author }))
        taken.edits++;
    });
    if (strays.length > 0)
      taken.notes.push(
        msg(
          'These rows of the table fit no segment, and are kept as comments on the segment before: {listed}.',
          {
            listed: strays.slice(0, MOST_LISTED).join(', ') + (strays.length > MOST_LISTED ? '…' : ''),
          },
        ),
      );
    if (!isKnown)
      taken.notes.push(
        msg(
          'This workspace has no record of the table as it went out. Every difference from your English is listed as an edit, also where the change was yours.',
        ),
      );
    return taken;
  });
}

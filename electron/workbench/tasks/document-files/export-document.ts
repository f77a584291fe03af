import { extname } from 'node:path';
import type { DocumentExport } from '../../../../shared/document-files.ts';
import { type DocumentSummary, filedSource, type Segment } from '../../../../shared/documents.ts';
import { englishText } from '../../../../shared/english-text.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { safeFileName } from '../../../formats/base/files.ts';
import { languages } from '../../../engine/languages/index.ts';
import { isTranslated } from '../../../formats/documents/join-segments.ts';
import { fillOriginal, spellerOf } from '../../../formats/read-document.ts';
import { bilingualDocx, clientNotesDocx } from '../../../formats/docx/new-docx.ts';
import { patentDocx } from '../../../formats/docx/patent-docx.ts';
import { getDocument, getOriginal } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { keepSentTable } from '../../data/documents/sent-tables.ts';
import type { Db } from '../../store/db.ts';
import { clientNotes } from './client-notes.ts';
import { setPatent } from './set-patent.ts';
import { tableRows } from './table-rows.ts';

export interface ExportedDocument {
  name: string;
  content: string | Uint8Array;
  /** What the user should know before sending it on. */
  notes: Message[];
}

const KNOWN_EXTENSION = /\.(?:txt|pdf|png|jpe?g|tiff?|xml|do[ct][xm]|xlf|mqxlz|sdl[pr]px|\w*xliff)$/i;
const MOST_LISTED = 20;

/** A name that any file system takes, without the extension it came with. */
const stemOf = (name: string) => safeFileName(name.replace(KNOWN_EXTENSION, ''));

/** The format that a document goes back to. */
export const usualExport = ({ format }: DocumentSummary): DocumentExport =>
  format === 'docx' || format === 'xliff' ? format : 'txt';

function filled(
  db: Db,
  { id, name }: DocumentSummary,
  format: 'docx' | 'xliff',
  segments: Segment[],
): ExportedDocument {
  const original = getOriginal(db, id);
  const {
    bytes,
    mended,
    notes = [],
  } = fillOriginal(
    format,
    original,
    Map.groupBy(segments, ({ paragraph }) => paragraph),
  );
  const numbers = segments.flatMap((segment, i) => (mended.includes(segment) ? [i + 1] : []));
  const listed = numbers.slice(0, MOST_LISTED).join(', ') + (numbers.length > MOST_LISTED ? '…' : '');
  return {
    // Trados and memoQ know a returned file by its name.
    name:
      format === 'xliff'
        ? original.name.replace(/\.sdlppx$/i, '.sdlrpx')
        : `${stemOf(name)}.en${extname(original.name) || '.docx'}`,
    content: bytes,
    notes:
      numbers.length > 0
        ? [
            msg(
              'Tags were missing or out of place, and were put back where they do no harm. Check the paragraphs of these segments: {listed}.',
              { listed },
            ),
            ...notes,
          ]
        : notes,
  };
}

/** The segments for a format that has none of the original's tags and automatic numbers. */
export function spelledOut(db: Db, { id, format }: DocumentSummary, segments: Segment[]) {
  const { spell, notes = [] } =
    format === 'docx' || format === 'xliff' ? spellerOf(format, getOriginal(db, id)) : {};
  const paragraphs = [...Map.groupBy(segments, ({ paragraph }) => paragraph)];
  return { segments: spell ? paragraphs.flatMap(([index, own]) => spell(index, own)) : segments, notes };
}

export function exportDocument(db: Db, documentId: number, format: DocumentExport): ExportedDocument {
  const document = getDocument(db, documentId);
  const segments = listSegments(db, documentId);
  const { name, lang, displayLang } = document;
  const file = (suffix: string, content: string | Uint8Array, notes: Message[] = []) => ({
    name: stemOf(name) + suffix,
    content,
    notes,
  });
  const row = ({ paragraph, source, target, confirmed, locked, revised, originalSource }: Segment) =>
    `${JSON.stringify({ source, target, paragraph, confirmed, locked, revised, originalSource })}\n`;
  if (format === 'jsonl') return file('.jsonl', segments.map(row).join(''));
  if (format === document.format && (format === 'docx' || format === 'xliff'))
    // The file is filled by its own text, whatever has been corrected here.
    return filled(
      db,
      document,
      format,
      segments.map((segment) => ({ ...segment, source: filedSource(segment) })),
    );
  if (format === 'notes') {
    const notes = clientNotes(db, documentId, segments);
    if (notes.length === 0)
      throw new UserError(msg('This document has no corrected source and no comment for the client.'));
    return file('.notes.docx', clientNotesDocx(document, notes));
  }
  if (format === 'xliff')
    throw new UserError(msg('Only a document that came as XLIFF can be written as XLIFF.'));
  const plain = spelledOut(db, document, segments);
  if (format === 'txt') return file('.en.txt', `${englishText(plain.segments)}\n`, plain.notes);
  if (format === 'bilingual') {
    const sent = keepSentTable(db, documentId, tableRows(db, documentId, plain.segments));
    return file('.bilingual.docx', bilingualDocx(document, plain.segments, sent), plain.notes);
  }
  return file('.en.docx', patentDocx(setPatent(languages[lang], plain.segments), displayLang));
}

export const countUntranslated = (db: Db, documentId: number) =>
  listSegments(db, documentId).filter((segment) => !segment.locked && !isTranslated(segment)).length;

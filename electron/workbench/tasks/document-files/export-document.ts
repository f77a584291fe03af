import { extname } from 'node:path';
import type { DocumentExport } from '../../../../shared/document-files.ts';
import type { DocumentSummary, Segment } from '../../../../shared/documents.ts';
import { englishText } from '../../../../shared/english-text.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { safeFileName } from '../../../formats/base/files.ts';
import { isTranslated } from '../../../formats/documents/join-segments.ts';
import { fillOriginal } from '../../../formats/read-document.ts';
import { findScripts } from '../../../formats/docx/docx.ts';
import { bilingualDocx, plainDocx } from '../../../formats/docx/new-docx.ts';
import { getDocument, getOriginal } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';

export interface ExportedDocument {
  name: string;
  content: string | Uint8Array;
  /** What the user should know before sending it on. */
  notes: Message[];
}

const KNOWN_EXTENSION = /\.(?:txt|pdf|xml|do[ct][xm]|xlf|mqxlz|\w*xliff)$/i;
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
  const { bytes, mended } = fillOriginal(
    format,
    original,
    Map.groupBy(segments, ({ paragraph }) => paragraph),
  );
  const numbers = segments.flatMap((segment, i) => (mended.includes(segment) ? [i + 1] : []));
  const listed = numbers.slice(0, MOST_LISTED).join(', ') + (numbers.length > MOST_LISTED ? '…' : '');
  return {
    // Trados and memoQ know a returned file by its name.
    name: format === 'xliff' ? original.name : `${stemOf(name)}.en${extname(original.name) || '.docx'}`,
    content: bytes,
    notes:
      numbers.length > 0
        ? [
            msg(
              'Tags were missing or out of place, and were put back where they do no harm. Check the paragraphs of these segments: {listed}.',
              { listed },
            ),
          ]
        : [],
  };
}

export function exportDocument(db: Db, documentId: number, format: DocumentExport): ExportedDocument {
  const document = getDocument(db, documentId);
  const segments = listSegments(db, documentId);
  const { name, displayLang } = document;
  const file = (suffix: string, content: string | Uint8Array) => ({
    name: stemOf(name) + suffix,
    content,
    notes: [],
  });
  const row = ({ paragraph, source, target, confirmed, locked }: Segment) =>
    `${JSON.stringify({ source, target, paragraph, confirmed, locked })}\n`;
  if (format === 'txt') return file('.en.txt', `${englishText(segments)}\n`);
  if (format === 'jsonl') return file('.jsonl', segments.map(row).join(''));
  if (format === 'bilingual') {
    const scripts = document.format === 'docx' ? findScripts(name, getOriginal(db, document.id).bytes) : [];
    return file('.bilingual.docx', bilingualDocx(document, segments, scripts));
  }
  if (format === document.format) return filled(db, document, format, segments);
  if (format === 'docx') return file('.en.docx', plainDocx(englishText(segments).split(/\n+/), displayLang));
  throw new UserError(msg('Only a document that came as XLIFF can be written as XLIFF.'));
}

export const countUntranslated = (db: Db, documentId: number) =>
  listSegments(db, documentId).filter((segment) => !segment.locked && !isTranslated(segment)).length;

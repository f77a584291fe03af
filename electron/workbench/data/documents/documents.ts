import { MAX_SEGMENT_LENGTH, type SourceLang } from '../../../../shared/text.ts';
import type { OpenedDocument } from '../../../../shared/document-files.ts';
import type { DocumentSummary } from '../../../../shared/documents.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { inputError, type Message, msg, UserError } from '../../../../shared/message.ts';
import { splitSource } from '../../../engine/sentences/split.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import { type FileParagraph } from '../../../formats/documents/content.ts';
import { readText } from '../../../formats/pdf/wrapped-text.ts';
import type { Original } from '../../../formats/read-document.ts';
import { getSettings, updateSettings } from '../../store/settings.ts';
import { type Db, insert, now, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { clientNameSql } from '../clients/clients.ts';
import { keepOutsideDraft } from './outside-drafts.ts';
import { addSegment } from './segments.ts';

export { documentDomain, documentScript, languageOfOpenDocument } from './facts.ts';

export interface NewDocument {
  name: string;
  format: string;
  paragraphs: FileParagraph[];
  lang?: SourceLang;
  domain?: string;
  /** The file to fill with the English on export. */
  original?: Original;
}

const NAME_LENGTH = 24;
const MAX_SEGMENTS = 200_000;

const SELECT_DOCUMENTS = `SELECT id, name, lang, display_lang AS displayLang, domain, format,
    client_id AS clientId, ${clientNameSql('d.client_id')} AS client, due,
    active_segment_id AS activeSegmentId, updated_at AS updatedAt,
    (SELECT count(*) FROM segments WHERE document_id = d.id) AS segmentCount,
    (SELECT count(*) FROM segments WHERE document_id = d.id AND confirmed) AS confirmedCount
  FROM documents d WHERE deleted_at IS NULL`;

export const listDocuments = (db: Db) =>
  sql<DocumentSummary>(db, `${SELECT_DOCUMENTS} ORDER BY updated_at DESC, id DESC`).all();

export function getDocument(db: Db, documentId: number): DocumentSummary {
  const document = sql<DocumentSummary>(db, `${SELECT_DOCUMENTS} AND id = ?`).get(documentId);
  if (!document) throw new UserError(msg('There is no document {id}.', { id: documentId }));
  return document;
}

export const isDocumentListed = (db: Db, documentId: number) =>
  sql(db, 'SELECT 1 FROM documents WHERE id = ? AND deleted_at IS NULL').get(documentId) !== undefined;

export function getOriginal(db: Db, documentId: number): Original {
  const { encoding, ...file } = sql<Omit<Original, 'encoding'> & { encoding: string | null }>(
    db,
    'SELECT name, bytes, encoding, reader_edition AS edition FROM document_files WHERE document_id = ?',
  ).get(documentId)!;
  return { ...file, encoding: encoding ?? undefined };
}

/** Segments that add up to the paragraph exactly: the space between two stays with the first. */
function cut(lang: SourceLang, { index, source, segments }: FileParagraph) {
  if (segments) {
    let end = 0;
    return segments.map((segment) => {
      const position = end;
      end += segment.source.length;
      return { ...segment, paragraph: index, position };
    });
  }
  const starts = splitSource(languages[lang], source, 'sentence').map(({ start }, i) =>
    i === 0 ? 0 : start,
  );
  return starts.map((position, i) => ({
    paragraph: index,
    position,
    source: source.slice(position, starts[i + 1]),
  }));
}

function whyNotOpenable(segments: readonly { source: string }[]): Message | undefined {
  if (segments.length === 0) return msg('there is no text to translate');
  if (segments.length > MAX_SEGMENTS)
    return msg('it has more than {limit, number} segments', { limit: MAX_SEGMENTS });
  const start = segments
    .find(({ source }) => source.length > MAX_SEGMENT_LENGTH)
    ?.source.slice(0, NAME_LENGTH);
  if (start)
    return msg('the sentence that begins "{start}" has more than {limit, number} characters', {
      start,
      limit: MAX_SEGMENT_LENGTH,
    });
}

export function createDocument(
  db: Db,
  { name, format, paragraphs, domain = '', lang: givenLang, original }: NewDocument,
): number {
  const text = paragraphs.map(({ source }) => source).join('\n');
  const lang = givenLang ?? detectLanguage(text);
  const segments = paragraphs.flatMap((paragraph) => cut(lang, paragraph));
  const obstacle = whyNotOpenable(segments);
  if (obstacle) throw inputError(name, undefined, obstacle);
  return write(db, () => {
    const documentId = insert(
      db,
      'INSERT INTO documents (name, lang, display_lang, domain, format, updated_at) VALUES (?, ?, ?, ?, ?, ?)',
      ...[name, lang, languages[lang].displayLang(text), domain, format, now()],
    );
    for (const segment of segments) addSegment(db, { ...segment, documentId, lang });
    for (const { source, target, confirmed } of paragraphs.flatMap((paragraph) => paragraph.segments ?? []))
      if (target && !confirmed) keepOutsideDraft(db, { documentId, source, model: '', target });
    if (original) {
      sql(
        db,
        'INSERT INTO document_files (document_id, name, bytes, encoding, reader_edition) VALUES (?, ?, ?, ?, ?)',
      ).run(...[documentId, original.name, original.bytes, original.encoding, original.edition]);
    }
    return documentId;
  });
}

interface Pasted {
  text: string;
  name?: string;
  lang?: SourceLang;
}

export function openPasted(db: Db, { text, name, lang }: Pasted): OpenedDocument {
  const { paragraphs, notes = [] } = readText(text);
  const opening = stripTags(paragraphs.find(({ source }) => source)?.source ?? '')
    .trim()
    .split(/[\r\n，,。；;：:]/, 1)[0];
  name ??= [...opening].slice(0, NAME_LENGTH).join('') || now().slice(0, 10);
  return { documentId: createDocument(db, { name, lang, format: 'text', paragraphs }), notes };
}

export const pasteDocument = (db: Db, pasted: Pasted) => openPasted(db, pasted).documentId;

export function updateDocument(
  db: Db,
  changes: { documentId: number; name?: string; domain?: string; activeSegmentId?: number },
): void {
  const { documentId, name, domain, activeSegmentId } = changes;
  write(db, () =>
    sql(
      db,
      `UPDATE documents SET name = coalesce(?, name), domain = coalesce(?, domain),
         active_segment_id = coalesce(?, active_segment_id) WHERE id = ?`,
    ).run(name, domain, activeSegmentId, documentId),
  );
}

/** It waits among the deleted documents, whole, until it is brought back or purged. */
export function removeDocument(db: Db, documentId: number): void {
  write(db, () => {
    sql(db, 'UPDATE documents SET deleted_at = ? WHERE id = ?').run(now(), documentId);
    if (getSettings(db).openDocumentId === documentId) updateSettings(db, { openDocumentId: null });
  });
}

/** Notes that a segment has just been worked on. Call inside `write`. */
export function touchDocument(db: Db, documentId: number, segmentId: number): void {
  sql(db, 'UPDATE documents SET updated_at = ?, active_segment_id = ? WHERE id = ?').run(
    now(),
    segmentId,
    documentId,
  );
}

import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import { getSettings } from '../../store/settings.ts';

// Apart from documents.ts, so that asking for these loads no reader of text.

export const languageOfOpenDocument = (db: Db) =>
  sql<SourceLang>(db, 'SELECT lang FROM documents WHERE id = ?').pluck().get(getSettings(db).openDocumentId);

export const documentDomain = (db: Db, documentId: number) =>
  sql<string>(db, 'SELECT domain FROM documents WHERE id = ?').pluck().get(documentId) ?? '';

export const documentScript = (db: Db, documentId: number) =>
  sql<string>(db, 'SELECT display_lang FROM documents WHERE id = ?').pluck().get(documentId);

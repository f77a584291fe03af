import { OWN_MEMORY_ID } from '../../../../shared/clients.ts';
import { stripTags } from '../../../../shared/markup.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type Db, insert, now, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';
import type { UnitRow } from './read-units.ts';
import { startsBlock, storeStaleIndexes } from './unit-indexes.ts';

export interface NewUnit {
  lang: SourceLang;
  source: string;
  target: string;
  /** The source segment before this one: '' at the start of a text, undefined where unknown. */
  previousSource?: string;
  memoryId?: number;
  importId?: number;
  patentId?: number;
  documentId?: number;
  /** A segment has one unit: adding another replaces it. */
  segmentId?: number;
  confidence?: number;
  author?: string;
  updatedAt?: string;
  /** What an imported file held besides the text; stored as JSON. */
  details?: object;
}

/** Call inside `write`. */
export function addUnit(db: Db, unit: NewUnit): number {
  const language = languages[unit.lang];
  if (unit.segmentId !== undefined) sql(db, 'DELETE FROM units WHERE segment_id = ?').run(unit.segmentId);
  const id = insert(
    db,
    `INSERT INTO units (lang, source, source_key, target, previous_key, import_id, patent_id, document_id,
       segment_id, confidence, author, updated_at, details, memory_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    unit.lang,
    stripTags(unit.source).trim(),
    language.key(unit.source),
    stripTags(unit.target).trim(),
    unit.previousSource === undefined ? null : language.key(unit.previousSource),
    unit.importId,
    unit.patentId,
    unit.documentId,
    unit.segmentId,
    unit.confidence ?? 1,
    unit.author ?? '',
    unit.updatedAt ?? now(),
    unit.details && JSON.stringify(unit.details),
    unit.memoryId ?? OWN_MEMORY_ID,
  );
  markChanged(db, 'new units');
  if (startsBlock(id)) storeStaleIndexes(db);
  return id;
}

/** A unit that a person has saved is no longer doubtful. A changed side loses the inline codes of its file. */
export function rewriteUnit(
  db: Db,
  unit: Pick<UnitRow, 'id' | 'lang' | 'source' | 'target' | 'author'>,
): void {
  sql(
    db,
    `UPDATE units SET source = @source, source_key = @key, target = @target, confidence = 1, author = @author,
       updated_at = @at, details = json_remove(details,
         iif(source = @source, '$.unchanged', '$.source.markup'), iif(target = @target, '$.unchanged', '$.target.markup'))
     WHERE id = @id`,
  ).run({ ...unit, key: languages[unit.lang].key(unit.source), at: now() });
}

export function deleteUnit(db: Db, id: number): void {
  sql(db, 'DELETE FROM units WHERE id = ?').run(id);
}

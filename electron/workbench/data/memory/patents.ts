import { OWN_MEMORY_ID } from '../../../../shared/clients.ts';
import type { PatentRecord } from '../../../../shared/corpus.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { memoryOfImport } from '../imports/import-rows.ts';
import type { OwnedRow } from '../imports/shares.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { addUnit } from './units.ts';

export interface AlignedPatent extends Omit<PatentRecord, 'source' | 'target'> {
  lang: SourceLang;
  fingerprint: string;
  units: { source: string; target: string; confidence: number }[];
}

/** Each memory may have the same patent, and can then be removed alone. */
const withinMemory = (memoryId: number, fingerprint: string) =>
  memoryId === OWN_MEMORY_ID ? fingerprint : `${fingerprint} ${memoryId}`;

export const findPatent = (db: Db, memoryId: number, fingerprint: string) =>
  sql<OwnedRow>(db, 'SELECT id, import_id AS importId FROM patents WHERE fingerprint = ?').get(withinMemory(memoryId, fingerprint));

/** False when the import's memory has this patent already. Call inside `write`. */
export function storePatent(db: Db, importId: number, patent: AlignedPatent): boolean {
  const { id, lang, fingerprint, sourceTitle = '', targetTitle = '', ipc = [], units } = patent;
  const memoryId = memoryOfImport(db, importId);
  if (findPatent(db, memoryId, fingerprint)) return false;
  const patentId = insert(
    db,
    'INSERT INTO patents (import_id, name, fingerprint, lang, source_title, target_title, ipc) VALUES (?, ?, ?, ?, ?, ?, ?)',
    ...[importId, id, withinMemory(memoryId, fingerprint), lang, sourceTitle, targetTitle, JSON.stringify(ipc)],
  );
  if (sourceTitle && targetTitle)
    addUnit(db, { lang, source: sourceTitle, target: targetTitle, memoryId, importId, patentId });
  units.forEach((unit, i) =>
    addUnit(db, { ...unit, lang, memoryId, importId, patentId, previousSource: units[i - 1]?.source ?? '' }),
  );
  return true;
}

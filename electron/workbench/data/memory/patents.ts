import type { PatentRecord } from '../../../../shared/corpus.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import type { OwnedRow } from '../imports/shares.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { addUnit } from './units.ts';

export interface AlignedPatent extends Omit<PatentRecord, 'source' | 'target'> {
  lang: SourceLang;
  fingerprint: string;
  units: { source: string; target: string; confidence: number }[];
}

export const findPatent = (db: Db, fingerprint: string) =>
  sql<OwnedRow>(db, 'SELECT id, import_id AS importId FROM patents WHERE fingerprint = ?').get(fingerprint);

/** False when the workspace has this patent already. Call inside `write`. */
export function storePatent(db: Db, importId: number, patent: AlignedPatent): boolean {
  const { id, lang, fingerprint, sourceTitle = '', targetTitle = '', ipc = [], units } = patent;
  if (findPatent(db, fingerprint)) return false;
  const patentId = insert(
    db,
    'INSERT INTO patents (import_id, name, fingerprint, lang, source_title, target_title, ipc) VALUES (?, ?, ?, ?, ?, ?, ?)',
    ...[importId, id, fingerprint, lang, sourceTitle, targetTitle, JSON.stringify(ipc)],
  );
  if (sourceTitle && targetTitle)
    addUnit(db, { lang, source: sourceTitle, target: targetTitle, importId, patentId });
  units.forEach((unit, i) =>
    addUnit(db, { ...unit, lang, importId, patentId, previousSource: units[i - 1]?.source ?? '' }),
  );
  return true;
}

import type { UnitDetails, UnitRecord } from '../../../../shared/corpus.ts';
import { notHalfImported } from '../imports/import-rows.ts';
import type { Db } from '../../store/db.ts';
import { paged } from '../../store/paged.ts';

interface ExportedRow extends Omit<UnitRecord, 'details' | 'previousSource'> {
  id: number;
  previous: string | null;
  details: string | null;
  ipc: string | null;
}

const unitsSql = (memoryId?: number) => `SELECT u.id, u.source, u.target, u.lang, u.author, u.updated_at AS updatedAt, u.confidence,
    u.previous_key AS previous, u.details, nullif(p.ipc, '[]') AS ipc
  FROM units u LEFT JOIN patents p ON p.id = u.patent_id WHERE u.id > ? AND ${notHalfImported('u')}
    ${memoryId === undefined ? '' : `AND +u.memory_id = ${memoryId}`} ORDER BY u.id`;

export function* storedUnits(db: Db, memoryId?: number): Generator<UnitRecord> {
  for (const { id, previous, details: stored, ipc, ...unit } of paged<ExportedRow>(db, unitsSql(memoryId))) {
    let details = stored === null ? undefined : (JSON.parse(stored) as UnitDetails);
    if (ipc) details = { domains: JSON.parse(ipc) as string[], ...details };
    yield { ...unit, previousSource: previous ?? undefined, details };
  }
}

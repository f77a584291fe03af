import type { SourceLang } from '../../../../shared/text.ts';
import { documentDomainsSql } from '../documents/fragments.ts';
import { type Db, sql } from '../../store/db.ts';

/** One unit, one import's units, or all. */
export interface UnitScope {
  unitId?: number;
  importId?: number;
}

export interface WaitingUnit {
  id: number;
  workId: number;
  lang: SourceLang;
  source: string;
  target: string;
  isTitle: number;
  /** A JSON array. */
  domains: string;
}

function fromWaiting({ unitId, importId }: UnitScope): string {
  const filter =
    unitId !== undefined ? 'w.unit_id = @unitId' : importId !== undefined ? 'u.import_id = @importId' : '1';
  return `FROM unlearned_units w CROSS JOIN units u ON u.id = w.unit_id
    LEFT JOIN patents p ON p.id = u.patent_id WHERE ${filter}`;
}

export const countWaiting = (db: Db, scope: UnitScope) =>
  sql<{ n: number }>(db, `SELECT count(*) AS n ${fromWaiting(scope)}`).get(scope)!.n;

/** A whole patent is learned in parts of this many units, or its write would hold up saves. */
const LONGEST_BATCH = 500;

/** About `size` of the units after `afterId`, ending with the end of a patent. */
export function waitingUnits(db: Db, scope: UnitScope, size: number, afterId = 0): WaitingUnit[] {
  const rows = sql<WaitingUnit>(
    db,
    `SELECT u.id, coalesce(u.patent_id, -u.document_id, 0) AS workId, u.lang, u.source, u.target,
       coalesce(p.source_title = u.source, 0) AS isTitle,
       coalesce(p.ipc, u.details -> '$.domains', ${documentDomainsSql('u.document_id')}, '[]') AS domains
     ${fromWaiting(scope)} AND w.unit_id > @afterId ORDER BY w.unit_id LIMIT ${LONGEST_BATCH}`,
  ).iterate({ ...scope, afterId });
  const units: WaitingUnit[] = [];
  for (const unit of rows) {
    if (units.length >= size && (unit.workId === 0 || unit.workId !== units.at(-1)?.workId)) break;
    units.push(unit);
  }
  return units;
}

export const stillWaiting = (db: Db, units: readonly WaitingUnit[]) =>
  units.every(({ id, source, target }) =>
    sql(
      db,
      'SELECT 1 FROM unlearned_units JOIN units ON id = unit_id WHERE id = ? AND source = ? AND target = ?',
    ).get(id, source, target),
  );

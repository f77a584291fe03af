import { hash } from 'node:crypto';
import type { PairStatus } from '../../../../shared/terms.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import type { SharedRows, Stamp } from './shared-rows.ts';

/** Its spelling is no field: two members who accept 閥芯 and 阀芯 agree. */
export interface DecisionStamp extends Stamp {
  lang: SourceLang;
  source: string;
  target: string;
  reason?: string | null;
}

interface DecidedTable {
  /** Pairs and templates keep a decision in the same columns. */
  table: string;
  /** Whether the table also has the column `reason`. */
  hasReason?: boolean;
  keysOf(decision: DecisionStamp): string[];
  /** The id of its row, which is made if there is none. */
  ensureRow(db: Db, decision: DecisionStamp): number;
  afterChange?(db: Db, decision: DecisionStamp, status: PairStatus): void;
}

export function sharedDecisions(decided: DecidedTable): SharedRows<DecisionStamp> {
  const { table, hasReason } = decided;
  const storeReason = (db: Db, id: number, reason: string | null) =>
    hasReason && sql(db, `UPDATE ${table} SET reason = ? WHERE id = ?`).run(reason, id);
  const read: SharedRows<DecisionStamp>['read'] = (db, id) => {
    const row = sql<Omit<DecisionStamp, 'about'> & { status: PairStatus }>(
      db,
      `SELECT lang, source, target, status, decided_by AS "by", decided_at AS at ${hasReason ? ', reason' : ''} FROM ${table}
       WHERE id = ? AND status <> 'candidate'`,
    ).get(id);
    if (!row) return undefined;
    const { status, ...stamp } = row;
    const fields = { status, ...(row.reason && { reason: row.reason }) };
    return { localId: 0, fields, stamp: { ...stamp, about: `${row.source} → ${row.target}` } };
  };
  return {
    sharedAs: 'decisions',
    idsSql: `SELECT id FROM ${table} WHERE status <> 'candidate'`,
    read,
    alike: (db, { stamp }) => [decided.ensureRow(db, stamp)],
    uidOf: ({ stamp }) =>
      hash('sha256', [table, stamp.lang, ...decided.keysOf(stamp)].join('\n'), 'base64url'),
    store(db, { fields, stamp }) {
      const id = decided.ensureRow(db, stamp);
      sql(
        db,
        `UPDATE ${table} SET status = ?, source = ?, target = ?, decided_by = ?, decided_at = ? WHERE id = ?`,
      ).run(fields.status, stamp.source, stamp.target, stamp.by, stamp.at, id);
      storeReason(db, id, fields.reason ?? null);
      decided.afterChange?.(db, stamp, fields.status as PairStatus);
      return id;
    },
    remove(db, id) {
      const before = read(db, id);
      sql(
        db,
        `UPDATE ${table} SET status = 'candidate', decided_by = NULL, decided_at = NULL WHERE id = ?`,
      ).run(id);
      storeReason(db, id, null);
      if (before) decided.afterChange?.(db, before.stamp, 'candidate');
    },
  };
}

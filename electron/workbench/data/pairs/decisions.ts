import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import { IS_PAIR, type KeyedPair, type PairKeys } from './keys.ts';
import type { PairRow } from './read-pairs.ts';

/** The English that was chosen for a term, and when. */
export interface Choice {
  target: string;
  at: string;
}

export const lastAccepted = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<Choice>(
    db,
    `SELECT target, decided_at AS at FROM pairs
     WHERE lang = ? AND source_key = ? AND status = 'approved' AND NOT decided_in_bulk
     ORDER BY decided_at DESC LIMIT 1`,
  ).get(lang, sourceKey);

/** Whether a pair is undecided, and more patents have another English that was accepted for its term. */
export const waitsBehindAccepted = (db: Db, id: number) =>
  sql(
    db,
    `SELECT 1 FROM pairs p CROSS JOIN pairs rival ON rival.lang = p.lang AND rival.source_key = p.source_key
     WHERE p.id = ? AND p.status = 'candidate' AND +rival.status = 'approved'
       AND (rival.works, rival.frequency) > (p.works, p.frequency)`,
  ).get(id) !== undefined;

/** The source terms of the newest decisions that were made one by one. */
export const lastDecidedTerms = (db: Db, decisions: number) =>
  sql<Pick<PairKeys, 'lang' | 'sourceKey'>>(
    db,
    `SELECT DISTINCT lang, sourceKey FROM (SELECT lang, source_key AS sourceKey FROM pairs
       WHERE status <> 'candidate' AND NOT decided_in_bulk ORDER BY decided_at DESC LIMIT ?)`,
  ).all(decisions);

/** The id of a pair's row, which is made if there is none. Call inside `write`. */
export const ensurePairRow = (db: Db, pair: KeyedPair) =>
  sql<number>(
    db,
    `INSERT INTO pairs (lang, source, source_key, target, target_key) VALUES (@lang, @source, @sourceKey, @target, @targetKey)
     ON CONFLICT DO UPDATE SET lang = lang RETURNING id`,
  )
    .pluck()
    .get(pair)!;

interface StoredDecision extends Pick<PairRow, 'id' | 'status' | 'source' | 'target'> {
  by: string;
  at: string;
  inBulk: boolean;
  reason?: string | null;
}

/** Call inside an undoable step. */
export function storeDecision(db: Db, decision: StoredDecision): void {
  const { id, status, source, target, by, at, inBulk, reason } = decision;
  sql(
    db,
    `UPDATE pairs SET status = ?, source = ?, target = ?, decided_by = ?, decided_at = ?, decided_in_bulk = ?, reason = ?
     WHERE id = ?`,
  ).run(status, source, target, by, at, Number(inBulk), reason || null, id);
}

/** Call inside `editStep`. */
export function respellApproved(db: Db, pair: KeyedPair): void {
  sql(db, `UPDATE pairs SET target = @target WHERE ${IS_PAIR} AND status = 'approved'`).run(pair);
}

/** Call inside `editStep`. */
export function takeBackDecision(db: Db, pair: KeyedPair, status: 'approved' | 'rejected'): void {
  sql(
    db,
    `UPDATE pairs SET status = 'candidate', decided_by = NULL, decided_at = NULL, decided_in_bulk = 0, reason = NULL
     WHERE ${IS_PAIR} AND status = '${status}'`,
  ).run(pair);
}

import { type Novelty, OFFER_FLOOR } from '../../../../shared/mining.ts';
import type { Rival } from '../../../../shared/review.ts';
import type { PairStatus } from '../../../../shared/terms.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import { IS_PAIR, KEYED_PAIR_COLUMNS, type KeyedPair, type PairKeys } from './keys.ts';

/** A row of `pairs`. Queries that need only some of it pick from this type. */
export interface PairRow extends KeyedPair {
  id: number;
  status: PairStatus;
  novelty: Novelty;
  frequency: number;
  works: number;
  confidence: number;
  fraction: number;
  /** JSON, as are `domains` and `proposal`. */
  methods: string;
  domains: string;
  proposal: string | null;
  decidedBy: string | null;
  decidedAt: string | null;
  reason: string | null;
}

const SELECT_PAIRS = `SELECT id, ${KEYED_PAIR_COLUMNS}, status, novelty, frequency, works, confidence, fraction,
  methods, domains, proposal, decided_by AS decidedBy, decided_at AS decidedAt, reason FROM pairs`;

export const readPair = (db: Db, id: number) => sql<PairRow>(db, `${SELECT_PAIRS} WHERE id = ?`).get(id);
export const findPair = (db: Db, keys: PairKeys) =>
  sql<PairRow>(db, `${SELECT_PAIRS} WHERE ${IS_PAIR}`).get(keys);

/** The pairs that have one of these English keys. */
export const pairsWithEnglish = (db: Db, targetKeys: readonly string[]) =>
  sql<PairRow>(
    db,
    `${SELECT_PAIRS} WHERE target_key IN (SELECT value FROM json_each(?)) ORDER BY source_key`,
  ).all(JSON.stringify(targetKeys));

export const countAllPairs = (db: Db) => sql<number>(db, 'SELECT count(*) FROM pairs').pluck().get()!;
export const hasPairs = (db: Db) => sql(db, 'SELECT 1 FROM pairs').get() !== undefined;
export const hasPairsOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql(db, 'SELECT 1 FROM pairs WHERE lang = ? AND source_key = ?').get(lang, sourceKey) !== undefined;

export interface OfferedPair extends Pick<PairRow, 'source' | 'target' | 'status' | 'frequency' | 'domains'> {
  key: string;
  weight: number;
}

const IS_OFFERED = `frequency > 0 AND confidence >= ${OFFER_FLOOR}`;

/** The decided and the offered pairs of a source term, the latest decision first. */
export const pairsOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<OfferedPair>(
    db,
    `SELECT source, target, target_key AS key, status, frequency, confidence * works AS weight, domains FROM pairs
     WHERE lang = ? AND source_key = ? AND (status <> 'candidate' OR ${IS_OFFERED})
     ORDER BY decided_in_bulk, decided_at DESC, confidence DESC, frequency DESC`,
  ).all(lang, sourceKey);

const MOST_RIVALS = 8;

/** The other English of a pair's source term, best first. */
export const rivalsOf = (db: Db, { id, lang, sourceKey }: PairRow) =>
  sql<Rival>(
    db,
    `SELECT id, source, target, status, frequency, confidence, reason FROM pairs
     WHERE lang = ? AND source_key = ? AND id <> ? AND (frequency > 0 OR status <> 'candidate')
     ORDER BY status <> 'approved', status = 'rejected', confidence * works DESC LIMIT ${MOST_RIVALS}`,
  ).all(lang, sourceKey, id);

const MOST_INHERITED_DOMAINS = 5;

export const minedDomains = (db: Db, keys: PairKeys) =>
  sql<{ domain: string }>(
    db,
    `SELECT key AS domain FROM json_each((SELECT domains FROM pairs WHERE ${IS_PAIR}))
     ORDER BY value DESC LIMIT ${MOST_INHERITED_DOMAINS}`,
  )
    .all(keys)
    .map(({ domain }) => domain);

import { OFFER_FLOOR } from '../../../../shared/mining.ts';

// The pieces of SQL by which the queries of other tables reach `pairs`.

/** The condition that a pair, given as three SQL values, has been rejected. */
export const isRejected = (lang: string, sourceKey: string, targetKey: string) => `EXISTS (
  SELECT 1 FROM pairs decided WHERE decided.lang = ${lang} AND decided.source_key = ${sourceKey}
    AND decided.target_key = ${targetKey} AND +decided.status = 'rejected')`;

/** The condition that the pair in `table` has not been rejected. */
export const notRejected = (table: string) =>
  `NOT ${isRejected(`${table}.lang`, `${table}.source_key`, `${table}.target_key`)}`;

/** The first source key from @prefix on, in the language @lang. */
export const FIRST_PAIR_KEY =
  'SELECT min(source_key) FROM pairs WHERE lang = @lang AND source_key >= @prefix';
export const FIRST_DECIDED_KEY = `SELECT min(source_key) FROM pairs INDEXED BY pairs_decided
  WHERE lang = @lang AND source_key >= @prefix AND status <> 'candidate'`;

// SQLite merges these into the query that selects from them, so they cost no more than the table would.

export const REJECTED_PAIRS = `(SELECT lang, source_key, target_key FROM pairs INDEXED BY pairs_decided
  WHERE status <> 'candidate' AND status = 'rejected')`;

export const APPROVED_PAIRS = `(SELECT id, lang, source_key, target_key, source, target FROM pairs WHERE status = 'approved')`;

/** The mined pairs that are offered, with their sentences in all and by domain. */
export const USED_PAIRS = `(SELECT lang, source_key, target_key, source, target, frequency, domains FROM pairs
  WHERE frequency > 0 AND (status = 'approved' OR confidence >= ${OFFER_FLOOR}))`;

/** A mined pair below this is too often a fragment to learn parts or senses from. */
const TRUSTED_CONFIDENCE = 0.8;

/** What was approved, or mined with confidence. */
export const TRUSTED_PAIRS = `(SELECT lang, source_key, target_key, source, target, status = 'approved' AS approved FROM pairs
  WHERE status = 'approved' OR status = 'candidate' AND frequency > 0 AND confidence >= ${TRUSTED_CONFIDENCE})`;

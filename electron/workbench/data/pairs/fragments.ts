// The pieces of SQL by which the queries of other tables reach `pairs`.

/** The condition that the pair in `table` has not been rejected. */
export const notRejected = (table: string) => `NOT EXISTS (
  SELECT 1 FROM pairs decided WHERE decided.lang = ${table}.lang AND decided.source_key = ${table}.source_key
    AND decided.target_key = ${table}.target_key AND decided.status = 'rejected')`;

/** The first source key from @prefix on, in the language @lang. */
export const FIRST_PAIR_KEY =
  'SELECT min(source_key) FROM pairs WHERE lang = @lang AND source_key >= @prefix';
export const FIRST_DECIDED_KEY = `SELECT min(source_key) FROM pairs INDEXED BY pairs_decided
  WHERE lang = @lang AND source_key >= @prefix AND status <> 'candidate'`;

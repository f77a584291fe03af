import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';

export interface ConstituentTranslation {
  target: string;
  targetKey: string;
  /** The compounds in which the part is translated so. */
  count: number;
  probability: number;
}

/** The condition that the pair in `table` has not been rejected. */
export const notRejected = (table: string) => `NOT EXISTS (
  SELECT 1 FROM pairs decided WHERE decided.lang = ${table}.lang AND decided.source_key = ${table}.source_key
    AND decided.target_key = ${table}.target_key AND decided.status = 'rejected')`;

/** How a source word is translated as a part of the lexicon's compounds, commonest first. */
export const constituentTranslations = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<ConstituentTranslation>(
    db,
    `SELECT target, target_key AS targetKey, count, 1.0 * count / sum(count) OVER () AS probability
     FROM part_pairs p WHERE lang = ? AND source_key = ? AND ${notRejected('p')} ORDER BY count DESC`,
  ).all(lang, sourceKey);

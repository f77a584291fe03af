import type { SourceLang } from '../../../../shared/text.ts';
import { notRejected } from '../pairs/fragments.ts';
import { type Db, sql } from '../../store/db.ts';

export interface ConstituentTranslation {
  target: string;
  targetKey: string;
  /** The compounds in which the part is translated so. */
  count: number;
  probability: number;
}

/** How a source word is translated as a part of the lexicon's compounds, commonest first. */
export const constituentTranslations = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<ConstituentTranslation>(
    db,
    `SELECT target, target_key AS targetKey, count, 1.0 * count / sum(count) OVER () AS probability
     FROM part_pairs p WHERE lang = ? AND source_key = ? AND ${notRejected('p')} ORDER BY count DESC`,
  ).all(lang, sourceKey);

/** The source words that an English word translates as a part of compounds. */
export const constituentSources = (db: Db, lang: SourceLang, targetKey: string) =>
  sql<{ sourceKey: string; count: number }>(
    db,
    'SELECT source_key AS sourceKey, count FROM part_pairs WHERE lang = ? AND target_key = ?',
  ).all(lang, targetKey);

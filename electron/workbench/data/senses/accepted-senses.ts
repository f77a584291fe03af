import type { SourceLang } from '../../../../shared/text.ts';
import { notRejected } from '../pairs/fragments.ts';
import { type Db, sql } from '../../store/db.ts';

/** The English words of the senses that were accepted for a source term: one index probe. */
export const acceptedSenseWords = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<{ word: string }>(
    db,
    `SELECT DISTINCT value AS word FROM sense_decisions d, json_each(d.words)
     WHERE lang = ? AND source_key = ? AND status = 'accepted' AND ${notRejected('d')}`,
  )
    .all(lang, sourceKey)
    .map(({ word }) => word);

export const hasSenseDecisions = (db: Db, lang: SourceLang) =>
  sql(db, 'SELECT 1 FROM sense_decisions WHERE lang = ?').get(lang) !== undefined;

import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import { isSwitchedOn } from './dictionaries.ts';

/** Whether an English term of a dictionary that is switched on begins with this word. */
export const startsEnglishTerm = (db: Db, key: string, documentId?: number) =>
  sql(
    db,
    `SELECT 1 FROM terms t WHERE lang = 'en' AND key >= @key AND key < @key || '!'
     AND ${isSwitchedOn('t', '@documentId')} LIMIT 1`,
  ).get({ key, documentId }) !== undefined;

/** The source keys that the switched-on dictionaries translate by an English key, once for each entry. */
export const sourceKeysOf = (db: Db, lang: SourceLang, targetKey: string) =>
  sql<string>(
    db,
    `SELECT s.key FROM terms t CROSS JOIN terms s INDEXED BY terms_by_entry ON s.entry_id = t.entry_id
     WHERE t.lang = 'en' AND t.key = ? AND t.usage <> 'forbidden' AND s.lang = ? AND ${isSwitchedOn('t')}`,
  )
    .pluck()
    .all(targetKey, lang);

import type { SourceLang } from '../../../../shared/text.ts';
import { notRejected, TRUSTED_PAIRS } from '../pairs/fragments.ts';
import { KEYED_PAIR_COLUMNS, type KeyedPair } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { isSwitchedOn } from './dictionaries.ts';

export const notForbidden = (table: string) => `NOT EXISTS (
  SELECT 1 FROM terms fs CROSS JOIN terms ft INDEXED BY terms_by_entry ON ft.entry_id = fs.entry_id
  WHERE fs.lang = ${table}.lang AND fs.key = ${table}.source_key
    AND ft.lang = 'en' AND ft.key = ${table}.target_key AND ft.usage = 'forbidden' AND ${isSwitchedOn('ft')})`;

/**
 * The query for the pairs that are split and linked, those of entries first: what the switched-on dictionaries hold,
 * what was approved, and what was mined with confidence. `where` may ask about `lang` and `source_key`.
 */
export const knownPairsQuery = (where: string) => `
  SELECT ${KEYED_PAIR_COLUMNS} FROM (
    SELECT s.lang, s.key AS source_key, t.key AS target_key, s.text AS source, t.text AS target FROM terms s
    CROSS JOIN entries e ON e.id = s.entry_id CROSS JOIN dictionaries d ON d.id = e.dictionary_id
    CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
    WHERE t.lang = 'en' AND t.usage <> 'forbidden' AND s.usage <> 'forbidden' AND e.readings IS NULL AND d.enabled
  ) known WHERE ${where} AND ${notRejected('known')}
  UNION ALL
  SELECT ${KEYED_PAIR_COLUMNS} FROM ${TRUSTED_PAIRS} known WHERE ${where} AND (approved OR ${notForbidden('known')})`;

export const knownPairsContaining = (db: Db, lang: SourceLang, sourceKey: string, limit: number) =>
  sql<KeyedPair>(
    db,
    `${knownPairsQuery('lang = @lang AND instr(source_key, @sourceKey)')} LIMIT ${limit}`,
  ).all({ lang, sourceKey });

import type { SourceLang } from '../../../shared/text.ts';
import { type Db, sql } from '../store/db.ts';
import { addEntry, OWN_DICTIONARY_ID, termKey } from './entries.ts';

export interface TermPair {
  lang: SourceLang;
  source: string;
  target: string;
}

const ownEnglishTerms = (db: Db, { lang, source, target }: TermPair) =>
  sql<{ id: number; entryId: number }>(
    db,
    `SELECT t.id, t.entry_id AS entryId FROM terms s
     JOIN entries e ON e.id = s.entry_id
     CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
     WHERE s.lang = ? AND s.key = ? AND e.dictionary_id = ? AND t.lang = 'en' AND t.key = ?`,
  ).all(lang, termKey(lang, source), OWN_DICTIONARY_ID, termKey('en', target));

/** Gives an accepted pair its entry in the user's own dictionary. Call inside `write`. */
export function enterAcceptedPair(db: Db, pair: TermPair): void {
  if (ownEnglishTerms(db, pair).length > 0) return;
  const terms = [
    { lang: pair.lang, text: pair.source, usage: 'preferred' },
    { lang: 'en', text: pair.target, usage: 'preferred' },
  ] as const;
  addEntry(db, { terms: [...terms] }, OWN_DICTIONARY_ID);
}

/** Takes a pair that is no longer approved out of the user's own dictionary. Call inside `write`. */
export function withdrawPair(db: Db, pair: TermPair): void {
  for (const { id, entryId } of ownEnglishTerms(db, pair)) {
    sql(db, 'DELETE FROM terms WHERE id = ?').run(id);
    sql(
      db,
      `DELETE FROM entries WHERE id = @entryId AND NOT EXISTS (SELECT 1 FROM terms WHERE entry_id = @entryId AND lang = 'en')`,
    ).run({ entryId });
  }
}

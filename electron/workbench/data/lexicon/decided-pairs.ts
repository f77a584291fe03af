import type { TermUsage } from '../../../../shared/lexicon.ts';
import { type PairKeys, pairKeys, type TermPair } from '../pairs/keys.ts';
import { minedDomains } from '../pairs/read-pairs.ts';
import { type Db, sql } from '../../store/db.ts';
import { addEntry, OWN_DICTIONARY_ID } from './entries.ts';

const ownEnglishTerms = (db: Db, keys: PairKeys) =>
  sql<{ id: number; entryId: number; usage: TermUsage }>(
    db,
    `SELECT t.id, t.entry_id AS entryId, t.usage FROM terms s
     CROSS JOIN entries e ON e.id = s.entry_id
     CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
     WHERE s.lang = @lang AND s.key = @sourceKey AND e.dictionary_id = ${OWN_DICTIONARY_ID}
       AND t.lang = 'en' AND t.key = @targetKey`,
  ).all(keys);

/** Gives an accepted pair its entry in the user's own dictionary, in the domains of its patents. Call inside `write`. */
export function enterAcceptedPair(db: Db, pair: TermPair, usage: TermUsage = 'preferred'): void {
  const keys = pairKeys(pair);
  const held = ownEnglishTerms(db, keys);
  for (const term of held) {
    if (term.usage !== 'preferred') sql(db, 'UPDATE terms SET usage = ? WHERE id = ?').run(usage, term.id);
  }
  if (held.length > 0) return;
  const terms = [
    { lang: pair.lang, text: pair.source, usage: 'preferred' },
    { lang: 'en', text: pair.target, usage },
  ] as const;
  addEntry(db, { terms: [...terms], domains: minedDomains(db, keys) }, OWN_DICTIONARY_ID);
}

/**
 * Takes a pair that is no longer approved out of the user's own dictionary. English that is forbidden, or that also
 * translates another term of its entry, stays, and so does an entry with a definition or a note.
 * Call inside `write`.
 */
export function withdrawPair(db: Db, pair: TermPair): void {
  for (const { id, entryId, usage } of ownEnglishTerms(db, pairKeys(pair))) {
    const { sources, targets } = sql<{ sources: number; targets: number }>(
      db,
      `SELECT sum(lang <> 'en') AS sources, sum(lang = 'en') AS targets FROM terms WHERE entry_id = ?`,
    ).get(entryId)!;
    if (usage === 'forbidden' || sources > 1) continue;
    if (targets > 1) sql(db, 'DELETE FROM terms WHERE id = ?').run(id);
    else sql(db, `DELETE FROM entries WHERE id = ? AND definition = '' AND note = ''`).run(entryId);
  }
}

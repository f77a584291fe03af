import { type Db, sql } from '../../store/db.ts';
import type { PairKeys } from '../pairs/keys.ts';
import { pairsOf } from '../pairs/read-pairs.ts';

/** The domains of a pair's entries and of its sentences, and what the entries say of it. */
export function describePair(db: Db, { lang, sourceKey, targetKey }: PairKeys) {
  const entries = sql<{ said: string; domains: string }>(
    db,
    `SELECT e.definition || ' ' || e.note AS said,
       (SELECT json_group_array(domain) FROM entry_domains WHERE entry_id = e.id) AS domains
     FROM terms s CROSS JOIN entries e ON e.id = s.entry_id CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = e.id
     WHERE s.lang = ? AND s.key = ? AND t.lang = 'en' AND t.key = ?`,
  ).all(lang, sourceKey, targetKey);
  const stated = entries.flatMap(({ domains }) => JSON.parse(domains) as string[]);
  const mined = pairsOf(db, lang, sourceKey).find(({ key }) => key === targetKey)?.domains ?? '{}';
  return {
    domains: stated.length > 0 ? stated : Object.keys(JSON.parse(mined) as object),
    definitions: entries.map(({ said }) => said),
  };
}

import type { DomainSpread } from '../../../shared/lexicon.ts';
import type { SourceLang } from '../../../shared/text.ts';
import { type Db, sql } from '../store/db.ts';
import { termKey } from './entries.ts';
import { lookUpTerm } from './look-up.ts';

/** Every domain that an entry has, found by stepping through the index and not by reading it. */
export const listDomains = (db: Db) =>
  sql<{ domain: string }>(
    db,
    `WITH RECURSIVE found (domain) AS (
       SELECT min(domain) FROM entry_domains
       UNION ALL SELECT (SELECT min(domain) FROM entry_domains WHERE domain > found.domain) FROM found WHERE domain NOTNULL)
     SELECT domain FROM found WHERE domain NOTNULL`,
  )
    .all()
    .map(({ domain }) => domain);

const USES = `SELECT t.key, coalesce(d.domain, '') AS domain, 1 AS entries, 0 AS sentences FROM terms s
  CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
  LEFT JOIN entry_domains d ON d.entry_id = s.entry_id
  WHERE s.lang = @lang AND s.key = @key AND t.lang = 'en' AND t.usage <> 'forbidden'
  UNION ALL
  SELECT p.target_key, coalesce(d.key, ''), 0, coalesce(d.value, p.frequency) FROM pairs p LEFT JOIN json_each(p.domains) d
  WHERE p.lang = @lang AND p.source_key = @key AND p.frequency > 0`;

interface Use {
  key: string;
  domain: string;
  entries: number;
  sentences: number;
}

const sum = (uses: readonly Use[], field: 'entries' | 'sentences') => uses.reduce((total, use) => total + use[field], 0);

/** The translations that are on offer, best first, against their domains, busiest first; '' is no domain. */
export function domainSpread(db: Db, lang: SourceLang, source: string): DomainSpread {
  const all = sql<Use>(db, USES).all({ lang, key: termKey(lang, source) });
  const translations = lookUpTerm(db, { lang }, source)
    .options.map(({ target }) => ({ target, uses: all.filter(({ key }) => key === termKey('en', target)) }))
    .filter(({ uses }) => uses.length > 0);
  const weight = (uses: Use[]) => sum(uses, 'entries') + sum(uses, 'sentences');
  const domains = [...Map.groupBy(translations.flatMap(({ uses }) => uses), ({ domain }) => domain)]
    .sort(([, a], [, b]) => weight(b) - weight(a))
    .map(([domain]) => domain);
  return {
    domains,
    translations: translations.map(({ target, uses }) => ({
      target,
      cells: domains.map((domain) => {
        const here = uses.filter((use) => use.domain === domain);
        return { entries: sum(here, 'entries'), sentences: sum(here, 'sentences') };
      }),
    })),
  };
}

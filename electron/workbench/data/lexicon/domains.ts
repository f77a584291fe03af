import type { DomainSpread, TermLang } from '../../../../shared/lexicon.ts';
import { notRejected, USED_PAIRS } from '../pairs/fragments.ts';
import { termKey } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { notForbidden } from './known-pairs.ts';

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

/** From the source's side or the English one: `own` is the term asked about, and `other` its translation. */
function usesQuery(fromEnglish: boolean): string {
  const [s, t] = fromEnglish ? ['other', 'own'] : ['own', 'other'];
  return `SELECT domain, min(${fromEnglish ? 'source' : 'target'}) AS text, sum(entries) AS entries, sum(sentences) AS sentences
    FROM (
      SELECT ${s}.lang, ${s}.key AS source_key, ${t}.key AS target_key, ${s}.text AS source, ${t}.text AS target,
        coalesce(d.domain, '') AS domain, 1 AS entries, 0 AS sentences
      FROM terms own CROSS JOIN terms other INDEXED BY terms_by_entry ON other.entry_id = own.entry_id
      LEFT JOIN entry_domains d ON d.entry_id = own.entry_id
      WHERE own.lang = @lang AND own.key = @key AND (other.lang = 'en') <> (own.lang = 'en') AND ${t}.usage <> 'forbidden'
      UNION ALL
      SELECT lang, source_key, target_key, source, target, coalesce(d.key, ''), 0, coalesce(d.value, frequency)
      FROM ${USED_PAIRS} p LEFT JOIN json_each(p.domains) d
      WHERE ${fromEnglish ? 'target_key' : 'lang = @lang AND source_key'} = @key AND ${notForbidden('p')}
    ) used WHERE ${notRejected('used')}
    GROUP BY domain, lang, source_key, target_key
    ORDER BY sum(sum(entries + sentences)) OVER (PARTITION BY domain) DESC, domain, sum(entries + sentences) DESC`;
}

export function domainSpread(db: Db, lang: TermLang, text: string): DomainSpread {
  const uses = sql<{ domain: string } & DomainSpread[number]['translations'][number]>(
    db,
    usesQuery(lang === 'en'),
  ).all({
    lang,
    key: termKey(lang, text),
  });
  return Array.from(
    Map.groupBy(uses, ({ domain }) => domain),
    ([domain, here]) => ({
      domain,
      translations: here.map(({ text, entries, sentences }) => ({ text, entries, sentences })),
    }),
  );
}

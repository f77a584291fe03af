import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import type { PairSense } from './sense-decisions.ts';

const IS_ACCEPTED = `EXISTS (SELECT 1 FROM sense_decisions d WHERE d.status = 'accepted'
  AND (d.lang, d.source_key, d.target_key, d.synset) = (l.lang, l.source_key, l.target_key, l.synset))`;

/** For other tables' queries: the pairs with a link that is not the only possible one, and no decision yet. */
export const UNDECIDED_LINKS = `(SELECT lang, source_key, target_key FROM sense_links l
  WHERE method <> 'single-sense' AND NOT EXISTS (SELECT 1 FROM sense_decisions d
    WHERE d.lang = l.lang AND d.source_key = l.source_key AND d.target_key = l.target_key))`;

export const hasSenseLinks = (db: Db, lang: SourceLang) =>
  sql(db, 'SELECT 1 FROM sense_links WHERE lang = ?').get(lang) !== undefined;

export const linkedLemmas = (db: Db, lang: SourceLang, acceptedOnly = false) =>
  sql<Pick<PairSense, 'synset' | 'source'>>(
    db,
    `SELECT DISTINCT synset, source FROM sense_links l WHERE lang = ? AND (NOT ? OR ${IS_ACCEPTED})
     ORDER BY synset, source`,
  ).all(lang, Number(acceptedOnly));

/** Replaces the links of the source keys beyond `after`, up to and with `through`. */
export function replaceSenseLinks(
  db: Db,
  lang: SourceLang,
  after: string,
  through: string,
  links: readonly PairSense[],
): void {
  const store = sql(
    db,
    'INSERT INTO sense_links VALUES (@lang, @sourceKey, @targetKey, @synset, @source, @target, @method)',
  );
  write(db, () => {
    sql(db, 'DELETE FROM sense_links WHERE lang = ? AND source_key > ? AND source_key <= ?').run(
      lang,
      after,
      through,
    );
    for (const link of links) store.run(link);
  });
}

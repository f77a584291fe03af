import type { SourceLang } from '../../../../shared/text.ts';
import { knownPairsQuery, notForbidden } from '../lexicon/known-pairs.ts';
import { countPairs, pairPages } from '../lexicon/snapshot.ts';
import { notRejected } from '../pairs/fragments.ts';
import { KEYED_PAIR_COLUMNS, type KeyedPair, type PairKeys } from '../pairs/keys.ts';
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

/** A pair's share of its source's uses as a part, and of its English's. One use more stands for those not seen. */
export const sharesOfPart = (db: Db, { lang, sourceKey, targetKey }: PairKeys) =>
  sql<[number, number]>(
    db,
    `SELECT count / (SELECT sum(count) + 1.0 FROM part_pairs WHERE lang = p.lang AND source_key = p.source_key),
       count / (SELECT sum(count) + 1.0 FROM part_pairs WHERE lang = p.lang AND target_key = p.target_key)
     FROM part_pairs p WHERE lang = ? AND source_key = ? AND target_key = ?`,
  )
    .raw()
    .get(lang, sourceKey, targetKey) ?? ([0, 0] as const);

const OF_WORD = 'lang = @lang AND source_key = @sourceKey';

const isUsable = (table: string) => `${notRejected(table)} AND ${notForbidden(table)}`;

/** The query for the pairs of parts that are neither rejected nor forbidden. */
export const USABLE_CONSTITUENTS = `SELECT ${KEYED_PAIR_COLUMNS} FROM part_pairs p WHERE ${isUsable('p')}`;

/** A source word's translations: as a term, and as a part of compounds. */
export const renderingsOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<KeyedPair>(db, `${knownPairsQuery(OF_WORD)} UNION ALL ${USABLE_CONSTITUENTS} AND ${OF_WORD}`).all({
    lang,
    sourceKey,
  });

export const countConstituentPairs = (db: Db) => countPairs(db, 'part_pairs');
export const constituentPairPages = (db: Db, lang: SourceLang, size: number) =>
  pairPages(db, 'part_pairs', lang, size);

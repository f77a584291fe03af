import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { IS_PAIR, KEYED_PAIR_COLUMNS, type KeyedPair, type PairKeys } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { knownPairsQuery } from './known-pairs.ts';

/** Runs `work` with each known pair once in the table `snapshot`. Being temporary, it holds up no other writer. */
export function withSnapshot<T>(db: Db, work: () => T): T {
  db.exec(`CREATE TEMP TABLE snapshot (
    lang TEXT, source_key TEXT, target_key TEXT, source TEXT, target TEXT, PRIMARY KEY (lang, source_key, target_key)
  ) WITHOUT ROWID`);
  try {
    for (const lang of SOURCE_LANGS)
      sql(db, `INSERT OR IGNORE INTO snapshot ${knownPairsQuery('lang = @lang')}`).run({ lang });
    return work();
  } finally {
    db.exec('DROP TABLE snapshot');
  }
}

export const countPairs = (db: Db, table: string) =>
  sql<{ count: number }>(db, `SELECT count(*) AS count FROM ${table}`).get()!.count;

/** The pairs of one language in a table that is keyed by them, in pages that leave no statement open. */
export function* pairPages(db: Db, table: string, lang: SourceLang, size: number): Generator<KeyedPair[]> {
  const page = sql<KeyedPair>(
    db,
    `SELECT ${KEYED_PAIR_COLUMNS} FROM ${table} WHERE lang = ? AND (source_key, target_key) > (?, ?)
     ORDER BY source_key, target_key LIMIT ?`,
  );
  for (let pairs = page.all(lang, '', '', size); pairs.length > 0;) {
    yield pairs;
    const { sourceKey, targetKey } = pairs.at(-1)!;
    pairs = page.all(lang, sourceKey, targetKey, size);
  }
}

/** The condition that the snapshot has the pair in `table`. */
export const inSnapshot = (table: string) => `EXISTS (SELECT 1 FROM snapshot
  WHERE (lang, source_key, target_key) = (${table}.lang, ${table}.source_key, ${table}.target_key))`;

export const snapshotHas = (db: Db, keys: PairKeys) =>
  sql(db, `SELECT 1 FROM snapshot WHERE ${IS_PAIR}`).get(keys) !== undefined;

/** The snapshot's pairs whose English is one word. */
export const oneWordPairs = (db: Db, lang: SourceLang) =>
  sql<KeyedPair>(
    db,
    `SELECT ${KEYED_PAIR_COLUMNS} FROM snapshot WHERE lang = ? AND NOT instr(target_key, ' ')`,
  ).iterate(lang);

/** `query` selects `KEYED_PAIR_COLUMNS`. */
export function addToSnapshot(db: Db, query: string): void {
  sql(db, `INSERT OR IGNORE INTO snapshot ${query}`).run();
}

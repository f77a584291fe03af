import type { Constituent } from '../../../../shared/compounds.ts';
import { type SourceLang, textAt } from '../../../../shared/text.ts';
import { inSnapshot } from '../lexicon/snapshot.ts';
import { IS_PAIR, type KeyedPair, pairKeys, type PairKeys, type TermPair } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';

const encodeParts = (parts: readonly Constituent[]) =>
  JSON.stringify(parts.map(({ source, target }) => [source.start, source.end, target.start, target.end]));

export const decodeConstituents = (stored: string): Constituent[] =>
  (JSON.parse(stored) as number[][]).map(([from, to, first, last]) => ({
    source: { start: from, end: to },
    target: { start: first, end: last },
  }));

/** The pairs that a compound's parts make. The whole is no part of itself. */
export function constituentPairs(
  { lang, source, target }: TermPair,
  parts: readonly Constituent[],
): KeyedPair[] {
  const pairs = parts.map((part) => ({
    lang,
    source: textAt(source, part.source),
    target: textAt(target, part.target),
  }));
  return pairs
    .filter((pair) => pairs.length > 1 || (pair.source !== source && pair.target !== target))
    .map((pair) => ({ ...pair, ...pairKeys(pair) }));
}

/** Only a correction replaces a correction. Call inside `write`. */
export function storeConstituents(
  db: Db,
  compound: KeyedPair,
  parts: readonly Constituent[],
  corrected = false,
): void {
  sql(
    db,
    `INSERT INTO compounds (lang, source, source_key, target, target_key, parts, part_pairs, corrected)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET source = excluded.source, target = excluded.target, parts = excluded.parts,
       part_pairs = excluded.part_pairs, corrected = excluded.corrected
     WHERE excluded.corrected
       OR NOT corrected AND (source, target, parts) <> (excluded.source, excluded.target, excluded.parts)`,
  ).run(
    ...[compound.lang, compound.source, compound.sourceKey, compound.target, compound.targetKey],
    encodeParts(parts),
    JSON.stringify(
      constituentPairs(compound, parts).map((part) => [
        part.sourceKey,
        part.targetKey,
        part.source,
        part.target,
      ]),
    ),
    Number(corrected),
  );
}

export interface CompoundRow {
  source: string;
  target: string;
  /** For `decodeConstituents`. */ parts: string;
  corrected: number;
}

export const findCompound = (db: Db, keys: PairKeys) =>
  sql<CompoundRow>(db, `SELECT source, target, parts, corrected FROM compounds WHERE ${IS_PAIR}`).get(keys);

/** The pairs of parts in the lexicographer's corrections, once for each compound. */
export const correctedConstituents = (db: Db, lang: SourceLang) =>
  sql<Omit<PairKeys, 'lang'>>(
    db,
    `SELECT value ->> 0 AS sourceKey, value ->> 1 AS targetKey
     FROM compounds c, json_each(c.part_pairs) WHERE corrected AND lang = ?`,
  ).iterate(lang);

/** The ids of the uncorrected compounds that the snapshot lacks. */
export const departedCompounds = (db: Db) =>
  sql<number>(db, `SELECT id FROM compounds c WHERE NOT corrected AND NOT ${inSnapshot('c')}`)
    .pluck()
    .all();

/** Call inside `write`. */
export function deleteCompound(db: Db, id: number): void {
  sql(db, 'DELETE FROM compounds WHERE id = ?').run(id);
}

import type { Constituent } from '../../../../shared/compounds.ts';
import { textAt } from '../../../../shared/text.ts';
import { pairKeys } from '../lexicon/decided-pairs.ts';
import type { KeyedPair, TermPair } from '../pairs/keys.ts';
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

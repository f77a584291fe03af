import type { SourceLang } from '../../../../shared/text.ts';
import { constituentPairs } from '../../data/compounds/stored-constituents.ts';
import { knownPairsQuery } from '../../data/lexicon/known-pairs.ts';
import { IS_PAIR, type KeyedPair } from '../../data/pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { splitOnTheSpot } from './knowledge.ts';

const MOST_COMPOUNDS = 2000;

/** What a word translates in the compounds that no job has split yet, each with that compound's English. */
export function constituentsInUnsplit(
  db: Db,
  lang: SourceLang,
  sourceKey: string,
): (KeyedPair & { compound: string })[] {
  return sql<KeyedPair>(
    db,
    `${knownPairsQuery('lang = @lang AND instr(source_key, @sourceKey)')} LIMIT ${MOST_COMPOUNDS}`,
  )
    .all({ lang, sourceKey })
    .filter(
      (pair) =>
        pair.sourceKey !== sourceKey && !sql(db, `SELECT 1 FROM compounds WHERE ${IS_PAIR}`).get(pair),
    )
    .flatMap((pair) =>
      constituentPairs(pair, splitOnTheSpot(db, pair) ?? []).map((part) => ({
        ...part,
        compound: pair.target,
      })),
    )
    .filter((part) => part.sourceKey === sourceKey);
}

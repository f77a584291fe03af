import type { SourceLang } from '../../../../shared/text.ts';
import { constituentPairs, findCompound } from '../../data/compounds/stored-constituents.ts';
import { knownPairsContaining } from '../../data/lexicon/known-pairs.ts';
import type { KeyedPair } from '../../data/pairs/keys.ts';
import type { Db } from '../../store/db.ts';
import { splitOnTheSpot } from './knowledge.ts';

const MOST_COMPOUNDS = 2000;

/** What a word translates in the compounds that no job has split yet, each with that compound's English. */
export function constituentsInUnsplit(
  db: Db,
  lang: SourceLang,
  sourceKey: string,
): (KeyedPair & { compound: string })[] {
  return knownPairsContaining(db, lang, sourceKey, MOST_COMPOUNDS)
    .filter((pair) => pair.sourceKey !== sourceKey && !findCompound(db, pair))
    .flatMap((pair) =>
      constituentPairs(pair, splitOnTheSpot(db, pair) ?? []).map((part) => ({
        ...part,
        compound: pair.target,
      })),
    )
    .filter((part) => part.sourceKey === sourceKey);
}

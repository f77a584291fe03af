import type { SenseMethod, SenseStatus, WordNet } from '../../../../shared/senses.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { linkSenses } from '../../../engine/senses/link-senses.ts';
import { openWordNet } from '../../../formats/wordnet/wordnet.ts';
import { storedCompoundsWith } from '../../data/compounds/word-translations.ts';
import { bundledGlosses } from '../../data/lexicon/bundled-dictionary.ts';
import { knownPairsQuery, notForbidden } from '../../data/lexicon/known-pairs.ts';
import { notRejected } from '../../data/pairs/fragments.ts';
import { KEYED_PAIR_COLUMNS, type KeyedPair } from '../../data/pairs/keys.ts';
import { getSenseRules } from '../../data/senses/sense-rules.ts';
import { type Db, sql } from '../../store/db.ts';

let opened: WordNet | undefined;
export const wordNet = () => (opened ??= openWordNet());

export interface PairSense extends KeyedPair {
  synset: string;
  method: SenseMethod;
  status: SenseStatus;
}

/** A translation, perhaps with the English of a compound that has it and is not stored as split. */
export type Rendering = KeyedPair & { compound?: string };

const OF_WORD = 'lang = @lang AND source_key = @sourceKey';
const MOST_COMPOUNDS = 1000;

export const isUsable = (table: string) => `${notRejected(table)} AND ${notForbidden(table)}`;

/** A source word's translations: as a term, and as a part of compounds. */
export const renderingsOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<Rendering>(
    db,
    `${knownPairsQuery(OF_WORD)}
     UNION ALL SELECT ${KEYED_PAIR_COLUMNS} FROM part_pairs p WHERE ${OF_WORD} AND ${isUsable('p')}`,
  ).all({ lang, sourceKey });

/** The decisions on the translations of one source word, and what the methods propose given those. */
export function sensesOfWord(
  db: Db,
  renderings: readonly Rendering[],
  rules = getSenseRules(db),
): PairSense[] {
  const byTarget = Map.groupBy(renderings, ({ targetKey }) => targetKey);
  if (byTarget.size === 0) return [];
  const [{ lang, sourceKey }] = renderings;
  const decisions = sql<PairSense>(
    db,
    `SELECT ${KEYED_PAIR_COLUMNS}, synset, method, status FROM sense_decisions WHERE ${OF_WORD} ORDER BY id`,
  )
    .all({ lang, sourceKey })
    .filter(({ targetKey }) => byTarget.has(targetKey));

  const translations = [...byTarget.values()].map((same) => {
    const [pair] = same;
    const decided = (wanted: SenseStatus) =>
      decisions
        .filter(({ targetKey, status }) => targetKey === pair.targetKey && status === wanted)
        .map(({ synset }) => synset);
    return {
      pair,
      target: pair.target,
      accepted: decided('accepted'),
      rejected: decided('rejected'),
      compounds: () => [
        ...storedCompoundsWith(db, pair, MOST_COMPOUNDS).map(({ target }) => target),
        ...same.flatMap(({ compound }) => compound ?? []),
      ],
    };
  });
  const glosses = bundledGlosses(lang, sourceKey);
  const proposed = linkSenses(wordNet(), translations, glosses, rules).flatMap((link, i) =>
    link ? { ...translations[i].pair, ...link, status: 'proposed' as const } : [],
  );
  return [...decisions, ...proposed];
}

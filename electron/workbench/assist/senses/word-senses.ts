import type { SenseStatus, WordNet } from '../../../../shared/senses.ts';
import { linkSenses } from '../../../engine/senses/link-senses.ts';
import { openWordNet } from '../../../formats/wordnet/wordnet.ts';
import { storedCompoundsWith } from '../../data/compounds/word-translations.ts';
import { bundledGlosses } from '../../data/lexicon/bundled-dictionary.ts';
import type { KeyedPair } from '../../data/pairs/keys.ts';
import { type PairSense, senseDecisionsOf } from '../../data/senses/sense-decisions.ts';
import { getSenseRules } from '../../data/senses/sense-rules.ts';
import type { Db } from '../../store/db.ts';

let opened: WordNet | undefined;
export const wordNet = () => (opened ??= openWordNet());

/** A translation, perhaps with the English of a compound that has it and is not stored as split. */
export type Rendering = KeyedPair & { compound?: string };

const MOST_COMPOUNDS = 1000;

/** The decisions on the translations of one source word, and what the methods propose given those. */
export function sensesOfWord(
  db: Db,
  renderings: readonly Rendering[],
  rules = getSenseRules(db),
): PairSense[] {
  const byTarget = Map.groupBy(renderings, ({ targetKey }) => targetKey);
  if (byTarget.size === 0) return [];
  const [{ lang, sourceKey }] = renderings;
  const decisions = senseDecisionsOf(db, lang, sourceKey).filter(({ targetKey }) => byTarget.has(targetKey));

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

import type { Constituent } from '../../../../shared/compounds.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { cheapestCut } from '../../../engine/compounds/character-path.ts';
import { toCompound, toConstituents } from '../../../engine/compounds/compound.ts';
import type { ConstituentKnowledge } from '../../../engine/compounds/constituent-costs.ts';
import { ConstituentCounts } from '../../../engine/compounds/constituent-counts.ts';
import { languages } from '../../../engine/languages/index.ts';
import { constituentSources } from '../../data/compounds/constituent-translations.ts';
import { sourceKeysOf } from '../../data/lexicon/english-terms.ts';
import type { TermPair } from '../../data/pairs/keys.ts';
import { knownGlosses } from '../../data/lexicon/known-glosses.ts';
import type { Db } from '../../store/db.ts';

/** What the dictionaries know, with nothing counted yet. */
export const startingKnowledge = (db: Db, lang: SourceLang): ConstituentKnowledge => ({
  language: languages[lang],
  glosses: knownGlosses(db, lang),
  counts: new ConstituentCounts(),
});

/** Splits a compound that the job has not seen, by what is stored of its words. Undefined if it is no compound. */
export function splitOnTheSpot(db: Db, { lang, source, target }: TermPair): Constituent[] | undefined {
  const compound = toCompound(languages[lang], source, target);
  if (!compound) return undefined;
  const knowledge = startingKnowledge(db, lang);
  for (const key of new Set(compound.words.map((word) => word.key))) {
    for (const { sourceKey, count } of constituentSources(db, lang, key))
      knowledge.counts.add(sourceKey, key, count);
    for (const sourceKey of sourceKeysOf(db, lang, key)) knowledge.counts.add(sourceKey, key, 1);
  }
  return toConstituents(compound, cheapestCut(knowledge, compound).links);
}

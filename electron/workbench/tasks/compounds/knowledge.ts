import type { Constituent } from '../../../../shared/compounds.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { cheapestCut } from '../../../engine/compounds/character-path.ts';
import { toCompound, toConstituents } from '../../../engine/compounds/compound.ts';
import { type Glosses, indexGlosses } from '../../../engine/compounds/glosses.ts';
import type { ConstituentKnowledge } from '../../../engine/compounds/constituent-costs.ts';
import { ConstituentCounts } from '../../../engine/compounds/constituent-counts.ts';
import { languages } from '../../../engine/languages/index.ts';
import { bundledDictionary } from '../../data/lexicon/bundled-dictionary.ts';
import type { TermPair } from '../../data/lexicon/decided-pairs.ts';
import { type Db, sql } from '../../store/db.ts';

let glosses: Glosses | undefined;

/** The bundled dictionary, with nothing counted yet. */
export const startingKnowledge = (lang: SourceLang): ConstituentKnowledge => ({
  language: languages[lang],
  glosses: (glosses ??= indexGlosses(bundledDictionary())),
  counts: new ConstituentCounts(),
});

const COUNTED = `SELECT source_key AS sourceKey, count FROM part_pairs WHERE lang = @lang AND target_key = @key
  UNION ALL SELECT s.key, 1 FROM terms t CROSS JOIN terms s INDEXED BY terms_by_entry ON s.entry_id = t.entry_id
  WHERE t.lang = 'en' AND t.key = @key AND t.usage <> 'forbidden' AND s.lang = @lang`;

/** Splits a compound that the job has not seen, by what is stored of its words. Undefined if it is no compound. */
export function splitOnTheSpot(db: Db, { lang, source, target }: TermPair): Constituent[] | undefined {
  const compound = toCompound(languages[lang], source, target);
  if (!compound) return undefined;
  const knowledge = startingKnowledge(lang);
  for (const key of new Set(compound.words.map((word) => word.key))) {
    for (const { sourceKey, count } of sql<{ sourceKey: string; count: number }>(db, COUNTED).all({
      lang,
      key,
    }))
      knowledge.counts.add(sourceKey, key, count);
  }
  return toConstituents(compound, cheapestCut(knowledge, compound).links);
}

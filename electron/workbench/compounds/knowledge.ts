import type { Part } from '../../../shared/compounds.ts';
import type { SourceLang } from '../../../shared/text.ts';
import { cheapestCut } from '../../engine/compounds/character-path.ts';
import { toCompound, toParts } from '../../engine/compounds/compound.ts';
import { type Glosses, indexGlosses } from '../../engine/compounds/glosses.ts';
import type { PartKnowledge } from '../../engine/compounds/part-costs.ts';
import { PartCounts } from '../../engine/compounds/part-counts.ts';
import { languages } from '../../engine/text/language.ts';
import { bundledDictionary } from '../lexicon/bundled-dictionary.ts';
import type { TermPair } from '../lexicon/decided-pairs.ts';
import { type Db, sql } from '../store/db.ts';

let glosses: Glosses | undefined;

/** The bundled dictionary, with nothing counted yet. */
export const startingKnowledge = (lang: SourceLang): PartKnowledge => ({
  language: languages[lang],
  glosses: (glosses ??= indexGlosses(bundledDictionary())),
  counts: new PartCounts(),
});

const COUNTED = `SELECT source_key AS sourceKey, count FROM part_pairs WHERE lang = @lang AND target_key = @key
  UNION ALL SELECT s.key, 1 FROM terms t CROSS JOIN terms s INDEXED BY terms_by_entry ON s.entry_id = t.entry_id
  WHERE t.lang = 'en' AND t.key = @key AND t.usage <> 'forbidden' AND s.lang = @lang`;

/** Splits a compound that the job has not seen, by what is stored of its words. Undefined if it is no compound. */
export function splitOnTheSpot(db: Db, { lang, source, target }: TermPair): Part[] | undefined {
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
  return toParts(compound, cheapestCut(knowledge, compound).links);
}

import type { SourceLang } from '../../../../shared/text.ts';
import { type Hit, searchFrames, searchIndex } from '../../../engine/matching/fuzzy-search.ts';
import type { Penalties } from '../../data/memory/memories.ts';
import { memoryOfUnit, readUnit, type UnitRow, unitsWithKey } from '../../data/memory/read-units.ts';
import { indexBlocks } from '../../data/memory/unit-indexes.ts';
import type { Db } from '../../store/db.ts';

/** A translation in the memory, standing for all units that have the very same two texts. */
export interface SimilarUnit extends Hit, UnitRow {
  /** Whether it followed the same segment as the query does. */
  inContext: number;
  uses: number;
}

export interface SimilaritySearch {
  lang: SourceLang;
  key: string;
  previousKey: string | null;
  threshold: number;
  penalties?: Penalties;
}

export const MOST_SIMILAR = 12;
const MOST_IN_FRAME = 3;

const equalUnits = (db: Db, { lang, key, previousKey, penalties }: SimilaritySearch): SimilarUnit[] =>
  unitsWithKey(db, lang, key, previousKey, penalties && [...penalties.keys()]).map((unit) => ({ ...unit, similarity: 100, uses: 1 }));

const readHits = (db: Db, hits: readonly Hit[]): SimilarUnit[] =>
  hits.flatMap(({ id, similarity }) => {
    const unit = readUnit(db, id);
    return unit ? { ...unit, similarity, inContext: 0, uses: 1 } : [];
  });

function mergeRepeats(units: readonly SimilarUnit[]): SimilarUnit[] {
  const groups = Map.groupBy(units, ({ source, target }) => `${source}\n${target}`);
  return Array.from(groups.values(), (same) => ({
    ...same[0],
    uses: new Set(same.map(({ id }) => id)).size,
    confidence: Math.max(...same.map(({ confidence }) => confidence)),
  }));
}

/** The units that score the threshold as they stand, best first, and a few that may once their terms are swapped. */
export function similarUnits(db: Db, search: SimilaritySearch, limit: number): SimilarUnit[] {
  const { lang, key, threshold, penalties } = search;
  const accepts = penalties && ((id: number) => penalties.has(memoryOfUnit(db, id) ?? 0));
  const worth = ({ similarity, memoryId }: SimilarUnit) => similarity - (penalties?.get(memoryId) ?? 0);
  const best = (units: SimilarUnit[]) => mergeRepeats(units.sort((a, b) => worth(b) - worth(a)));
  const blocks = [...indexBlocks(db, lang, 'fuzzy')];
  const hits = searchIndex(blocks, { key, threshold, limit: MOST_SIMILAR, accepts });
  const inFrame = searchFrames(blocks, key, MOST_IN_FRAME, accepts).filter(({ similarity }) => similarity < threshold);
  return [
    ...best([...equalUnits(db, search), ...readHits(db, hits)]).slice(0, limit),
    ...best(readHits(db, inFrame)),
  ];
}

import type { SourceLang } from '../../../../shared/text.ts';
import { type Hit, searchFrames, searchIndex } from '../../../engine/matching/fuzzy-search.ts';
import { type Db, sql } from '../../store/db.ts';
import { indexBlocks } from '../../data/memory/unit-indexes.ts';

/** A translation in the memory, standing for all units that have the very same two texts. */
export interface SimilarUnit extends Hit {
  source: string;
  target: string;
  confidence: number;
  origin: string | null;
  /** Whether it followed the same segment as the query does. */
  inContext: number;
  uses: number;
}

export interface SimilaritySearch {
  lang: SourceLang;
  key: string;
  previousKey: string | null;
  threshold: number;
}

/** Of the unit `u`: the patent, document or file that it came from. */
export const UNIT_ORIGIN = `coalesce(
  (SELECT name FROM patents WHERE id = u.patent_id),
  (SELECT name FROM documents WHERE id = u.document_id),
  (SELECT name FROM imports WHERE id = u.import_id))`;

const COLUMNS = `id, source, target, confidence, ${UNIT_ORIGIN} AS origin`;
const MOST_EQUAL = 200;
export const MOST_SIMILAR = 12;
const MOST_IN_FRAME = 3;

/** The translator's own and those in context first, so that a thousand imported repeats cannot hide them. */
const equalUnits = (db: Db, { lang, key, previousKey }: SimilaritySearch) =>
  sql<SimilarUnit>(
    db,
    `SELECT ${COLUMNS}, 100 AS similarity, coalesce(previous_key = ?, 0) AS inContext, 1 AS uses
     FROM units u WHERE lang = ? AND source_key = ?
     ORDER BY inContext DESC, segment_id IS NULL, id DESC LIMIT ${MOST_EQUAL}`,
  ).all(previousKey, lang, key);

function readHits(db: Db, hits: readonly Hit[]): SimilarUnit[] {
  const unit = sql<SimilarUnit>(
    db,
    `SELECT ${COLUMNS}, ? AS similarity, 0 AS inContext, 1 AS uses FROM units u WHERE id = ?`,
  );
  return hits.flatMap(({ id, similarity }) => unit.get(similarity, id) ?? []);
}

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
  const { lang, key, threshold } = search;
  const blocks = [...indexBlocks(db, lang, 'fuzzy')];
  const hits = searchIndex(blocks, { key, threshold, limit: MOST_SIMILAR });
  const inFrame = searchFrames(blocks, key, MOST_IN_FRAME).filter(({ similarity }) => similarity < threshold);
  return [
    ...mergeRepeats([...equalUnits(db, search), ...readHits(db, hits)]).slice(0, limit),
    ...mergeRepeats(readHits(db, inFrame)),
  ];
}

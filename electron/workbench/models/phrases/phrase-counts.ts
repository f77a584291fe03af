import { type Counts, createPhraseModel } from '../../../engine/drafting/phrase-model.ts';
import { type Db, sql } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

/** About 2,000 abstracts. */
export const generationOf = (lessonId: number) => lessonId >> 13;

/** A context that was seen this often gains little from older generations. */
const ENOUGH = 400;

const GENERATIONS = `WITH RECURSIVE older (generation) AS (
    SELECT max(generation) FROM phrase_counts
    UNION ALL SELECT (SELECT max(generation) FROM phrase_counts WHERE generation < older.generation)
    FROM older WHERE generation IS NOT NULL)
  SELECT generation FROM older WHERE generation IS NOT NULL`;

function readCounts(db: Db, generations: readonly number[], context: string): Counts {
  const rows = sql<[outcome: string, count: number]>(
    db,
    'SELECT outcome, count FROM phrase_counts WHERE generation = ? AND context = ?',
  ).raw();
  const of = new Map<string, number>();
  let total = 0;
  for (const [age, generation] of generations.entries()) {
    // The newest generation may have only just begun.
    if (age > 1 && total >= ENOUGH) break;
    for (const [outcome, count] of rows.all(generation, context)) {
      of.set(outcome, (of.get(outcome) ?? 0) + count);
      total += count;
    }
  }
  return { total, of };
}

export const phraseModel = cachedUntilChanged(['phrases'], (db) => {
  const generations = sql<number>(db, GENERATIONS).pluck().all();
  return createPhraseModel((context) => readCounts(db, generations, context));
});

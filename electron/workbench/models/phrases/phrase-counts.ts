import { type Counts, createPhraseModel } from '../../../engine/drafting/phrase-model.ts';
import { type CountTable, prepareCounts } from '../../store/add-counts.ts';
import { type Db, sql } from '../../store/db.ts';
import { cachedUntilChanged, markChanged } from '../../store/revisions.ts';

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

export function storedPhraseCounts(db: Db): (context: string) => Counts {
  const generations = sql<number>(db, GENERATIONS).pluck().all();
  return (context) => readCounts(db, generations, context);
}

export const phraseModel = cachedUntilChanged(['phrases'], (db) => createPhraseModel(storedPhraseCounts(db)));

const TABLE: CountTable = { name: 'phrase_counts', keys: ['generation', 'context', 'outcome'] };

/** `tally` is a serialised `Tally` of contexts and outcomes. Call inside `write`. */
export function addPhraseCounts(db: Db, generation: number, tally: string, sign: 1 | -1): void {
  prepareCounts(db, TABLE, tally, sign)(generation);
  markChanged(db, 'phrases');
}

export function forgetPhraseCounts(db: Db): void {
  db.exec('DELETE FROM phrase_counts');
  markChanged(db, 'phrases');
}

import { EM_LOOPS, type TermTotals } from '../../../engine/terms/scores.ts';
import { type Db, sql } from '../../store/db.ts';

export function termTotals(db: Db, side: 'source' | 'target', lang: string, key: string): TermTotals {
  // Unary plus keeps SQLite off the index that starts with the language, where the English term is asked for.
  const ofTerm = side === 'source' ? 'lang = ? AND source_key = ?' : '+lang = ? AND target_key = ?';
  return sql<TermTotals>(
    db,
    `SELECT total(counts_${side}) AS sentences, total(pow(frequency, ${EM_LOOPS})) AS emWeight FROM pairs WHERE ${ofTerm}`,
  ).get(lang, key)!;
}

type CountsRow = [
  id: number,
  source: string,
  target: string,
  frequency: number,
  fraction: number,
  countsSource: number,
  countsTarget: number,
];

/** The counts of every mined pair, by id. Each key starts with its language. */
export const allPairCounts = (db: Db) =>
  sql<CountsRow>(
    db,
    `SELECT id, lang || source_key, lang || target_key, frequency, fraction, counts_source, counts_target
     FROM pairs WHERE frequency > 0 ORDER BY id`,
  )
    .raw()
    .iterate();

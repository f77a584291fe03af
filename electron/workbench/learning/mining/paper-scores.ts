import type { ScoreName } from '../../../../shared/mining.ts';
import { EM_LOOPS, emWeight, sixScores, type TermTotals } from '../../../engine/terms/scores.ts';
import { type Db, sql } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { WHOLE } from './tallies.ts';

// These scores move with every count in the workspace, so they are worked out when asked for and never stored.

export type PaperScore = Exclude<ScoreName, 'combined'>;

export interface PairCounts {
  lang: string;
  sourceKey: string;
  targetKey: string;
  frequency: number;
  fraction: number;
}

const minedSentences = (db: Db) =>
  sql<{ sentences: number }>(db, 'SELECT sentences FROM mining').get()!.sentences;

function totals(db: Db, side: 'source' | 'target', lang: string, key: string): TermTotals {
  // Unary plus keeps SQLite off the index that starts with the language, where the English term is asked for.
  const ofTerm = side === 'source' ? 'lang = ? AND source_key = ?' : '+lang = ? AND target_key = ?';
  return sql<TermTotals>(
    db,
    `SELECT total(counts_${side}) AS sentences, total(pow(frequency, ${EM_LOOPS})) AS emWeight FROM pairs WHERE ${ofTerm}`,
  ).get(lang, key)!;
}

export const paperScores = (db: Db, { lang, sourceKey, targetKey, frequency, fraction }: PairCounts) =>
  sixScores(
    frequency,
    fraction / WHOLE,
    totals(db, 'source', lang, sourceKey),
    totals(db, 'target', lang, targetKey),
    minedSentences(db),
  );

type CountsRow = [
  id: number,
  source: string,
  target: string,
  frequency: number,
  fraction: number,
  countsSource: number,
  countsTarget: number,
];

function scoreAllPairs(db: Db): Record<PaperScore, Float64Array> {
  const terms = { source: new Map<string, TermTotals>(), target: new Map<string, TermTotals>() };
  function count(
    side: Map<string, TermTotals>,
    key: string,
    sentences: number,
    frequency: number,
  ): TermTotals {
    let term = side.get(key);
    if (!term) side.set(key, (term = { sentences: 0, emWeight: 0 }));
    term.sentences += sentences;
    term.emWeight += emWeight(frequency);
    return term;
  }
  const rows = sql<CountsRow>(
    db,
    `SELECT id, lang || source_key, lang || target_key, frequency, fraction, counts_source, counts_target
     FROM pairs WHERE frequency > 0 ORDER BY id`,
  ).raw();
  const pairs = Array.from(
    rows.iterate(),
    ([id, source, target, frequency, fraction, countsSource, countsTarget]) => ({
      id,
      frequency,
      fraction,
      source: count(terms.source, source, countsSource, frequency),
      target: count(terms.target, target, countsTarget, frequency),
    }),
  );
  const column = () => new Float64Array((pairs.at(-1)?.id ?? 0) + 1);
  const columns = { mi: column(), cc: column(), lr: column(), dice: column(), fc: column(), em: column() };
  const names = Object.keys(columns) as PaperScore[];
  const all = minedSentences(db);
  for (const { id, frequency, fraction, source, target } of pairs) {
    const scores = sixScores(frequency, fraction / WHOLE, source, target, all);
    for (const name of names) columns[name][id] = scores[name];
  }
  return columns;
}

/** Each score of every pair, by the pair's id. */
export const allPaperScores = cachedUntilChanged(['mined counts'], (db) =>
  db.transaction(() => scoreAllPairs(db))(),
);

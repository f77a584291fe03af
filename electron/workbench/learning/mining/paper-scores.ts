import type { ScoreName } from '../../../../shared/mining.ts';
import { emWeight, sixScores, type TermTotals } from '../../../engine/terms/scores.ts';
import { allPairCounts, termTotals } from '../../data/pairs/counts.ts';
import { minedSentences } from '../../data/pairs/mining-state.ts';
import { WHOLE } from '../../data/pairs/tallies.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

// These scores move with every count in the workspace, so they are worked out when asked for and never stored.

export type PaperScore = Exclude<ScoreName, 'combined'>;

export interface PairCounts {
  lang: string;
  sourceKey: string;
  targetKey: string;
  frequency: number;
  fraction: number;
}

export const paperScores = (db: Db, { lang, sourceKey, targetKey, frequency, fraction }: PairCounts) =>
  sixScores(
    frequency,
    fraction / WHOLE,
    termTotals(db, 'source', lang, sourceKey),
    termTotals(db, 'target', lang, targetKey),
    minedSentences(db),
  );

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

  const pairs = Array.from(
    allPairCounts(db),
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

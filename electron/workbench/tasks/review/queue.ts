import { MINING_METHODS } from '../../../../shared/mining.ts';
import type { Candidate, QueueView } from '../../../../shared/review.ts';
import { languages } from '../../../engine/languages/index.ts';
import { filteredPairIds } from '../../data/pairs/queue.ts';
import { readPair } from '../../data/pairs/read-pairs.ts';
import type { Proposal } from '../../data/pairs/tallies.ts';
import { allPaperScores, paperScores } from '../../learning/mining/paper-scores.ts';
import type { Db } from '../../store/db.ts';

/** The ids of a view's pairs, best first. Ties break on co-occurrence. */
export function listQueue(db: Db, { filter, by }: QueueView): number[] {
  if (by === 'combined' || by === 'frequency') return filteredPairIds(db, filter, by);
  const scores = allPaperScores(db)[by];
  return filteredPairIds(db, filter).sort((a, b) => (scores[b] ?? 0) - (scores[a] ?? 0));
}

export function readCandidate(db: Db, id: number): Candidate | null {
  const row = readPair(db, id);
  if (!row) return null;
  const { sourceKey, targetKey, fraction, confidence, methods, domains, proposal, works, ...pair } = row;
  const found = JSON.parse(methods) as object;
  const proposedBy = proposal && (JSON.parse(proposal) as Proposal).method;
  return {
    ...pair,
    patents: works,
    displayLang: languages[pair.lang].displayLang(pair.source),
    methods: MINING_METHODS.filter((method) => method in found || method === proposedBy),
    domains: Object.entries(JSON.parse(domains) as Record<string, number>)
      .sort((a, b) => b[1] - a[1])
      .map(([domain]) => domain),
    scores: { combined: confidence, ...paperScores(db, { ...pair, sourceKey, targetKey, fraction }) },
  };
}

/** The first `top` pairs of a view. */
export function* readQueue(
  db: Db,
  view: QueueView,
  top = Infinity,
): Generator<Candidate & { fraction: number }> {
  const ids = listQueue(db, view).slice(0, top);
  for (const [i, id] of ids.entries()) {
    const candidate = readCandidate(db, id);
    if (candidate) yield { ...candidate, fraction: i / ids.length };
  }
}

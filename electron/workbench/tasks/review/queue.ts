import { MINING_METHODS } from '../../../../shared/mining.ts';
import type { Candidate, QueueView } from '../../../../shared/review.ts';
import { languages } from '../../../engine/languages/index.ts';
import { filteredPairIds } from '../../data/pairs/queue.ts';
import { readPair } from '../../data/pairs/read-pairs.ts';
import type { Proposal } from '../../data/pairs/tallies.ts';
import { allPaperScores, paperScores } from '../../learning/mining/paper-scores.ts';
import type { Db } from '../../store/db.ts';
import { type Worth, worthOfPairs } from './worth.ts';

export interface ListedQueue {
  ids: number[];
  /** Only in the order by worth. */
  worths?: ReadonlyMap<number, Worth>;
}

/** The ids of a view's pairs, best first. Ties break on co-occurrence, and those of worth on the confidence. */
export function listQueue(db: Db, { filter, by }: QueueView): ListedQueue {
  if (by === 'combined' || by === 'frequency') return { ids: filteredPairIds(db, filter, by) };
  if (by === 'worth') {
    const worths = worthOfPairs(db);
    const ids = filteredPairIds(db, filter, 'combined');
    const used = ids
      .filter((id) => worths.has(id))
      .sort((a, b) => worths.get(b)!.worth - worths.get(a)!.worth);
    return { ids: [...used, ...ids.filter((id) => !worths.has(id))], worths };
  }
  const scores = allPaperScores(db)[by];
  return { ids: filteredPairIds(db, filter).sort((a, b) => (scores[b] ?? 0) - (scores[a] ?? 0)) };
}

export function readCandidate(db: Db, id: number, { worths }: ListedQueue): Candidate | null {
  const row = readPair(db, id);
  if (!row) return null;
  const { sourceKey, targetKey, fraction, confidence, methods, domains, proposal, works, ...pair } = row;
  const found = JSON.parse(methods) as object;
  const proposedBy = proposal && (JSON.parse(proposal) as Proposal).method;
  return {
    ...pair,
    patents: works,
    ...(worths && { worth: 0, uses: 0, ...worths.get(id) }),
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
  const queue = listQueue(db, view);
  const ids = queue.ids.slice(0, top);
  for (const [i, id] of ids.entries()) {
    const candidate = readCandidate(db, id, queue);
    if (candidate) yield { ...candidate, fraction: i / ids.length };
  }
}

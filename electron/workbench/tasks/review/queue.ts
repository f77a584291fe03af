import { tidyDomain } from '../../../../shared/domains.ts';
import { MINING_METHODS } from '../../../../shared/mining.ts';
import type { Candidate, QueueFilter, QueueView } from '../../../../shared/review.ts';
import { languages } from '../../../engine/languages/index.ts';
import { LEFTOVER_THRESHOLD } from '../../../engine/words/leftovers.ts';
import { termKey } from '../../data/lexicon/entries.ts';
import { allPaperScores, type PairCounts, paperScores } from '../../learning/mining/paper-scores.ts';
import { type Proposal, WHOLE } from '../../learning/mining/tallies.ts';
import { type Db, sql } from '../../store/db.ts';

/** A pair that only leftovers have found waits until it was left over often enough. */
const IS_CANDIDATE = `(status <> 'candidate' OR proposal IS NOT NULL OR frequency > 0
  AND (fraction > ${LEFTOVER_THRESHOLD * WHOLE} OR methods <> '{"leftovers":' || frequency || '}'))`;
const IS_WORTH_A_LOOK = `(novelty <> 'known' OR status <> 'candidate' OR instr(methods, '"signs"'))`;

const CONDITIONS: Record<keyof QueueFilter, string> = {
  lang: '+lang = @lang',
  status: 'status = @status',
  method: `(instr(methods, '"' || @method || '"') OR proposal ->> 'method' = @method)`,
  novelty: 'novelty = @novelty',
  domain: 'instr(upper(domains), upper(@domain))',
  leastFrequency: 'frequency >= @leastFrequency',
  text: `(instr(source_key, iif(lang = 'zh', @zh, @ja)) OR instr(target_key, @en) OR instr(lower(target), lower(@text)))`,
};

/** The condition on `pairs` for a filter, with its named values. */
export function filterPairs(filter: QueueFilter): { where: string; values: object } {
  const used = (Object.keys(CONDITIONS) as (keyof QueueFilter)[]).filter((name) => filter[name]);
  const conditions = [
    ...used.map((name) => CONDITIONS[name]),
    IS_CANDIDATE,
    ...(filter.novelty ? [] : [IS_WORTH_A_LOOK]),
  ];
  const { text = '', domain = '' } = filter;
  const keys = {
    zh: termKey('zh', text) || null,
    ja: termKey('ja', text) || null,
    en: termKey('en', text) || null,
  };
  // Without its closing quote, the name also matches the domains that start with it.
  const values = { ...filter, ...keys, domain: JSON.stringify(tidyDomain(domain)).slice(0, -1) };
  return { where: conditions.join(' AND '), values };
}

/** The ids of a view's pairs, best first. Ties break on co-occurrence. */
export function listQueue(db: Db, { filter, by }: QueueView): number[] {
  const { where, values } = filterPairs(filter);
  const order =
    by === 'combined'
      ? 'confidence DESC, frequency DESC'
      : by === 'frequency'
        ? 'frequency DESC, confidence DESC'
        : 'frequency DESC';
  const ids = sql<number>(db, `SELECT id FROM pairs WHERE ${where} ORDER BY ${order}, id`)
    .pluck()
    .all(values);
  if (by === 'combined' || by === 'frequency') return ids;
  const scores = allPaperScores(db)[by];
  return ids.sort((a, b) => (scores[b] ?? 0) - (scores[a] ?? 0));
}

type CandidateRow = Omit<Candidate, 'displayLang' | 'methods' | 'domains' | 'scores'> &
  Omit<PairCounts, 'lang'> & {
    confidence: number;
    methods: string;
    domains: string;
    proposal: string | null;
  };

export function readCandidate(db: Db, id: number): Candidate | null {
  const row = sql<CandidateRow>(
    db,
    `SELECT id, lang, source, target, status, novelty, frequency, works AS patents, decided_by AS decidedBy,
       decided_at AS decidedAt, source_key AS sourceKey, target_key AS targetKey, fraction, confidence, methods, domains, proposal
     FROM pairs WHERE id = ?`,
  ).get(id);
  if (!row) return null;
  const { sourceKey, targetKey, fraction, confidence, methods, domains, proposal, ...pair } = row;
  const found = JSON.parse(methods) as object;
  const proposedBy = proposal && (JSON.parse(proposal) as Proposal).method;
  return {
    ...pair,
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

import { tidyDomain } from '../../../../shared/domains.ts';
import {
  type BulkDecision,
  type Calibration,
  CONFIDENCE_STEPS,
  type QueueFilter,
} from '../../../../shared/review.ts';
import type { PairStatus } from '../../../../shared/terms.ts';
import { LEFTOVER_THRESHOLD } from '../../../engine/words/leftovers.ts';
import { type Db, sql } from '../../store/db.ts';
import { termKey } from './keys.ts';
import { WHOLE } from './tallies.ts';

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
function filterPairs(filter: QueueFilter): { where: string; values: object } {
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

const ORDERS = { combined: 'confidence DESC, frequency DESC', frequency: 'frequency DESC, confidence DESC' };

/** The ids of a filter's pairs: best first by a stored score, or else commonest first. */
export function filteredPairIds(db: Db, filter: QueueFilter, by?: keyof typeof ORDERS): number[] {
  const { where, values } = filterPairs(filter);
  return sql<number>(
    db,
    `SELECT id FROM pairs WHERE ${where} ORDER BY ${by ? ORDERS[by] : 'frequency DESC'}, id`,
  )
    .pluck()
    .all(values);
}

const STEP = `min(CAST(confidence * ${CONFIDENCE_STEPS} AS INTEGER), ${CONFIDENCE_STEPS - 1})`;

/** Counts mined pairs only, whatever the filter's status, and no bulk decision: that would prove itself right. */
export function calibration(db: Db, filter: QueueFilter): Calibration {
  const { where, values } = filterPairs({ ...filter, status: undefined });
  const steps = Array.from({ length: CONFIDENCE_STEPS }, () => ({ candidate: 0, approved: 0, rejected: 0 }));
  const counts = sql<{ step: number; status: PairStatus; count: number }>(
    db,
    `SELECT ${STEP} AS step, status, count(*) AS count FROM pairs
     WHERE ${where} AND (status = 'candidate' OR NOT decided_in_bulk)
       AND (frequency > 0 OR proposal IS NOT NULL) GROUP BY 1, 2`,
  ).all(values);
  for (const { step, status, count } of counts) steps[step][status] = count;
  return steps;
}

/** The waiting pairs on one side of a threshold, least sure first. `allowed` gives a further condition on a table. */
export function waitingPairIds(
  db: Db,
  { filter, threshold, side }: BulkDecision,
  allowed?: (table: string) => string,
): number[] {
  const { where, values } = filterPairs({ ...filter, status: 'candidate' });
  return sql<number>(
    db,
    `SELECT id FROM pairs WHERE ${where} AND ${STEP} ${side === 'above' ? '>=' : '<'} @threshold
       AND ${allowed?.('pairs') ?? 'true'} ORDER BY confidence, id`,
  )
    .pluck()
    .all({ ...values, threshold });
}

/** Those of `ids` that wait, in the same order. `allowed` gives a further condition on a table. */
export const waitingAmong = (db: Db, ids: readonly number[], allowed?: (table: string) => string) =>
  sql<number>(
    db,
    `SELECT pairs.id FROM json_each(?) chosen CROSS JOIN pairs ON pairs.id = chosen.value
     WHERE status = 'candidate' AND ${allowed?.('pairs') ?? 'true'} ORDER BY chosen.key`,
  )
    .pluck()
    .all(JSON.stringify(ids));

import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import {
  type BulkDecision,
  type Calibration,
  CONFIDENCE_STEPS,
  type QueueFilter,
} from '../../../../shared/review.ts';
import type { PairStatus } from '../../../../shared/terms.ts';
import type { Job } from '../../store/job.ts';
import { notForbidden } from '../../data/lexicon/known-pairs.ts';
import { type Db, sql } from '../../store/db.ts';
import type { Verdict } from './decisions.ts';
import { decideMany } from './long-step.ts';
import { filterPairs } from './queue.ts';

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

/** Decides on the waiting pairs of a filter on one side of a threshold. Earlier decisions and bans stand. */
export function decideInBulk(db: Db, job: Job, { filter, status, threshold, side }: BulkDecision): Action {
  const { where, values } = filterPairs({ ...filter, status: 'candidate' });
  const allowed = status === 'approved' ? notForbidden('pairs') : 'true';
  const ids = sql<number>(
    db,
    `SELECT id FROM pairs WHERE ${where} AND ${STEP} ${side === 'above' ? '>=' : '<'} @threshold
       AND ${allowed} ORDER BY confidence, id`,
  )
    .pluck()
    .all({ ...values, threshold });
  if (ids.length === 0) throw new UserError(msg('No waiting pair is on that side of the threshold.'));
  const about = {
    count: ids.length,
    range:
      side === 'above'
        ? msg('{threshold}% or more', { threshold })
        : msg('less than {threshold}%', { threshold }),
  };
  return decideMany(db, job, {
    label:
      status === 'approved'
        ? msg('Accepted {count, plural, one {# pair} other {# pairs}} with a confidence of {range}', about)
        : msg('Rejected {count, plural, one {# pair} other {# pairs}} with a confidence of {range}', about),
    // The surest come last, because the newest approved translation of a term is offered first.
    items: ids,
    verdictsOf: (id) =>
      sql<Verdict>(
        db,
        `SELECT id, lang, source, target, ? AS status FROM pairs WHERE id = ? AND status = 'candidate'`,
      ).all(status, id),
    inBulk: true,
  });
}

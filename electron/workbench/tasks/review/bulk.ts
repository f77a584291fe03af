import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import type { BulkDecision, SelectionDecision } from '../../../../shared/review.ts';
import { notForbidden } from '../../data/lexicon/known-pairs.ts';
import { waitingAmong, waitingPairIds } from '../../data/pairs/queue.ts';
import { readPair } from '../../data/pairs/read-pairs.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { decideMany } from './long-step.ts';

/** Decides on the waiting pairs of a filter on one side of a threshold. Earlier decisions and bans stand. */
export function decideInBulk(db: Db, job: Job, decision: BulkDecision): Action {
  const { status, threshold, side } = decision;
  const ids = waitingPairIds(db, decision, status === 'approved' ? notForbidden : undefined);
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
    verdictsOf(id) {
      const pair = readPair(db, id);
      return pair?.status === 'candidate' ? [{ ...pair, status }] : [];
    },
    inBulk: true,
  });
}

/** More rows than this were not read one by one. */
const MOST_READ = 50;

/** Decides on chosen rows. A large selection is a bulk decision: it teaches nothing, and earlier decisions and bans stand. */
export function decideSelection(db: Db, job: Job, { pairIds, status, reason }: SelectionDecision): Action {
  const inBulk = pairIds.length > MOST_READ;
  const ids = inBulk ? waitingAmong(db, pairIds, status === 'approved' ? notForbidden : undefined) : pairIds;
  if (ids.length === 0) throw new UserError(msg('None of the selected pairs waits for a decision.'));
  const count = ids.length;
  return decideMany(db, job, {
    label:
      status === 'approved'
        ? msg('Accepted {count, plural, one {# selected pair} other {# selected pairs}}', { count })
        : msg('Rejected {count, plural, one {# selected pair} other {# selected pairs}}', { count }),
    // The newest approved translation of a term is offered first, so the top row comes last.
    items: ids.toReversed(),
    verdictsOf(id) {
      const pair = readPair(db, id);
      return pair ? [{ ...pair, status, reason, isVetting: !inBulk }] : [];
    },
    inBulk,
  });
}

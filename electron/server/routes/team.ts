import { team as contract } from '../../../shared/api/team.ts';
import { countOrphans } from '../../workbench/data/memory/lessons.ts';
import { countWaiting } from '../../workbench/data/memory/waiting-units.ts';
import { listConflicts } from '../../workbench/data/team/conflicts.ts';
import { teamStatus } from '../../workbench/data/team/membership.ts';
import { learnFromMemory } from '../../workbench/learning/learn.ts';
import { joinTeam, leaveTeam, listShareChoices, setShared } from '../../workbench/tasks/team/sharing.ts';
import { syncOf } from '../../workbench/tasks/team/sync.ts';
import { implementing } from './context.ts';

/** About half a second of learning. */
const FEW_UNITS = 50;

const route = implementing(contract);

export const team = route.router({
  status: route.status.handler(({ context }) => teamStatus(context.db)),
  join: route.join.handler(({ context, input }) => joinTeam(context.db, input)),
  leave: route.leave.handler(({ context: { db } }) => {
    leaveTeam(db);
    syncOf(db).close();
  }),
  shares: route.shares.handler(({ context }) => listShareChoices(context.db)),
  share: route.share.handler(({ context, input }) => setShared(context.db, input)),
  conflicts: route.conflicts.handler(({ context }) => listConflicts(context.db)),
  settle: route.settle.handler(({ context, input }) =>
    syncOf(context.db).settle(input.conflictId, input.take),
  ),
  learn: route.learn.handler(({ context: { db, job } }) => {
    const needsJob = countWaiting(db, {}) + countOrphans(db) > FEW_UNITS;
    if (!needsJob) learnFromMemory(db, job);
    return { needsJob };
  }),
});

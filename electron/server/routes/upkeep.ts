import { backUp, isBackupDue } from '../../workbench/store/backups.ts';
import { catchUpStep, isBehind } from '../../workbench/tasks/upkeep/catch-up.ts';
import { finishLeftovers, hasLeftovers } from '../../workbench/tasks/upkeep/leftovers.ts';
import { openSample } from '../../workbench/tasks/upkeep/sample.ts';
import { api } from './context.ts';

export const upkeep = api.upkeep.router({
  openSample: api.upkeep.openSample.handler(({ context }) => openSample(context.db, context.job)),
  hasLeftovers: api.upkeep.hasLeftovers.handler(({ context }) => hasLeftovers(context.db)),
  isBehind: api.upkeep.isBehind.handler(({ context }) => isBehind(context.db)),
  catchUp: api.upkeep.catchUp.handler(({ context }) => catchUpStep(context.db, context.job)),
  isBackupDue: api.upkeep.isBackupDue.handler(({ context }) => isBackupDue(context.db)),
  backUp: api.upkeep.backUp.handler(({ context, input }) => void backUp(context.db, input.reason)),
  finishLeftovers: api.upkeep.finishLeftovers.handler(({ context }) =>
    finishLeftovers(context.db, context.job),
  ),
});

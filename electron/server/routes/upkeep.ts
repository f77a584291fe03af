import { upkeep as contract } from '../../../shared/api/workspace.ts';
import { backUp, isBackupDue } from '../../workbench/store/backups.ts';
import { catchUpStep, isBehind } from '../../workbench/tasks/upkeep/catch-up.ts';
import { finishLeftovers, hasLeftovers } from '../../workbench/tasks/upkeep/leftovers.ts';
import { openSample } from '../../workbench/tasks/upkeep/sample.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const upkeep = route.router({
  openSample: route.openSample.handler(({ context }) => openSample(context.db, context.job)),
  hasLeftovers: route.hasLeftovers.handler(({ context }) => hasLeftovers(context.db)),
  isBehind: route.isBehind.handler(({ context }) => isBehind(context.db)),
  catchUp: route.catchUp.handler(({ context }) => catchUpStep(context.db, context.job)),
  isBackupDue: route.isBackupDue.handler(({ context }) => isBackupDue(context.db)),
  backUp: route.backUp.handler(({ context, input }) => void backUp(context.db, input.reason)),
  finishLeftovers: route.finishLeftovers.handler(({ context }) => finishLeftovers(context.db, context.job)),
});

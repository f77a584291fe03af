import { implement } from '@orpc/server';
import { serverContract } from '../../shared/api/contract.ts';
import { listBackups } from '../workbench/store/backups.ts';
import { restoreBackup } from '../workbench/store/restore.ts';
import type { Lanes } from './lanes/lanes.ts';

export interface ServerContext {
  lanes: Lanes;
  workspaceFile: string;
}

const api = implement(serverContract).$context<ServerContext>();

export const serverRouter = api.router({
  jobs: {
    list: api.jobs.list.handler(({ context }) => context.lanes.jobs.list()),
    cancel: api.jobs.cancel.handler(({ context, input }) => context.lanes.jobs.cancel(input.jobId)),
  },
  backups: {
    list: api.backups.list.handler(({ context: { workspaceFile } }) => ({
      workspace: workspaceFile,
      backups: listBackups(workspaceFile),
    })),
    restore: api.backups.restore.handler(({ context: { lanes, workspaceFile }, input }) =>
      lanes.whileClosed(() => restoreBackup(workspaceFile, input.name)),
    ),
  },
});

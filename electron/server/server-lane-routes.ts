import { implement } from '@orpc/server';
import type { z } from 'zod';
import { serverContract } from '../../shared/api/contract.ts';
import type { newWorkspaceSchema } from '../../shared/api/server-lane.ts';
import { listModels } from '../workbench/assist/model-server/client.ts';
import { getModelSetup, saveModelSetup, withKeptKey } from '../workbench/assist/model-server/setup.ts';
import { listBackups } from '../workbench/store/backups.ts';
import { restoreBackup } from '../workbench/store/restore.ts';
import type { Lanes } from './lanes/lanes.ts';

export type NewWorkspace = z.infer<typeof newWorkspaceSchema>;

export interface WorkspaceSwitch {
  list(): { file: string; name: string; isOpen: boolean }[];
  open(file: string): Promise<void>;
  create(workspace: NewWorkspace): Promise<void>;
}

export interface ServerContext {
  workspaces: WorkspaceSwitch;
  lanes: Lanes;
  workspaceFile: string;
}

const api = implement(serverContract).$context<ServerContext>();

export const serverRouter = api.router({
  jobs: {
    list: api.jobs.list.handler(({ context }) => context.lanes.jobs.list()),
    cancel: api.jobs.cancel.handler(({ context, input }) => context.lanes.jobs.cancel(input.jobId)),
  },
  workspaces: {
    list: api.workspaces.list.handler(({ context }) => context.workspaces.list()),
    open: api.workspaces.open.handler(({ context, input }) => context.workspaces.open(input.file)),
    create: api.workspaces.create.handler(({ context, input }) => context.workspaces.create(input)),
  },
  modelSetup: {
    get: api.modelSetup.get.handler(() => getModelSetup()),
    save: api.modelSetup.save.handler(({ input }) => saveModelSetup(input)),
    models: api.modelSetup.models.handler(({ input }) => listModels(withKeptKey(input))),
    test: api.modelSetup.test.handler(async ({ input }) => {
      // It brings the engine's word lists, which this thread otherwise starts without.
      const { testModel } = await import('../workbench/assist/model-server/ask.ts');
      return testModel(withKeptKey(input));
    }),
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

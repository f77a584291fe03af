import { Command } from 'commander';
import { catchUp, isBehind } from '../../workbench/tasks/upkeep/catch-up.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson } from '../base/io.ts';

export const catchUpCommand = new Command('catch-up')
  .description('learn again what an earlier release learned, as the window does in the background')
  .action(
    inWorkspace(async ({ db, job }) => {
      const wasBehind = isBehind(db);
      await catchUp(db, job);
      printJson({ wasBehind });
    }),
  );

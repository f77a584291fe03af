import { resolve } from 'node:path';
import { Command } from 'commander';
import { backUp, listBackups } from '../../workbench/store/backups.ts';
import { lockWindow } from '../../workbench/store/locks.ts';
import { restoreBackup } from '../../workbench/store/restore.ts';
import { inWorkspace } from '../base/command.ts';
import type { CommonOptions } from '../base/program.ts';
import { printJson } from '../base/io.ts';

export const backupCommand = new Command('backup').description('make, list and restore backups');

// Listing and restoring do not open the workspace, which may be damaged.
const workspaceFile = () => resolve(backupCommand.optsWithGlobals<CommonOptions>().workspace);

backupCommand
  .command('now')
  .description('back the workspace up')
  .action(inWorkspace(({ db }) => printJson({ name: backUp(db, 'manual') })));

backupCommand
  .command('list')
  .description('list the backups, newest first')
  .action(() => listBackups(workspaceFile()).forEach((backup) => printJson(backup)));

backupCommand
  .command('restore')
  .description('go back to a backup, keeping the present workspace as one')
  .argument('<name>')
  .action((name: string) => {
    const lock = lockWindow(workspaceFile());
    try {
      restoreBackup(workspaceFile(), name);
      printJson({ restored: name });
    } finally {
      lock.release();
    }
  });

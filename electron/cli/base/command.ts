import type { Command } from 'commander';
import { formatMessage } from '../../../shared/message.ts';
import { hasUnfinishedImports } from '../../workbench/data/imports/import-rows.ts';
import { mustRekey } from '../../workbench/store/editions.ts';
import type { Job } from '../../workbench/store/job.ts';
import type { Db } from '../../workbench/store/db.ts';
import { openWorkspace } from '../../workbench/store/workspace.ts';
import type { CommonOptions } from './program.ts';

const PROGRESS_EVERY_MS = 2000;

function jobOnStandardError(): Job {
  let shownAt = Date.now();
  return {
    progress(step, fraction) {
      if (Date.now() - shownAt < PROGRESS_EVERY_MS) return;
      shownAt = Date.now();
      console.error(formatMessage(step) + (fraction === undefined ? '' : ` ${Math.round(fraction * 100)}%`));
    },
  };
}

export interface Run<Options> {
  db: Db;
  job: Job;
  args: string[];
  options: Options & CommonOptions;
}

/** A command's action, run with its workspace open. */
export function inWorkspace<Options = object>(action: (run: Run<Options>) => void | Promise<void>) {
  return async function (this: Command): Promise<void> {
    const options = this.optsWithGlobals<Options & CommonOptions>();
    const db = openWorkspace(options.workspace);
    try {
      if (hasUnfinishedImports(db))
        (await import('../../workbench/tasks/imports/imports.ts')).eraseUnfinishedImports(db);
      const job = jobOnStandardError();
      // Old keys would miss terms and matches. What an earlier release learned still serves.
      if (mustRekey(db)) (await import('../../workbench/tasks/upkeep/rekey.ts')).rekey(db, job);
      await action({ db, job, args: this.args, options });
    } finally {
      db.close();
    }
  };
}

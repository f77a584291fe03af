import { languageOfOpenDocument } from '../workbench/data/documents/facts.ts';
import { getMembership } from '../workbench/data/team/membership.ts';
import type { Db } from '../workbench/store/db.ts';
import { listBackups } from '../workbench/store/backups.ts';
import { isDamage } from '../workbench/store/failures.ts';
import { lockWindow } from '../workbench/store/locks.ts';
import { openWorkspace } from '../workbench/store/workspace.ts';
import { Transfers } from './base/transfers.ts';
import { Lanes, type Needs } from './lanes/lanes.ts';

export interface ServedWorkspace {
  file: string;
  lanes: Lanes;
  transfers: Transfers;
  /** Call once its lanes are closed. */
  release(): void;
}

/** A damaged workspace that has backups is let through, so that the page can offer to restore one. */
function checkWorkspace(file: string): Needs {
  let db: Db | undefined;
  try {
    db = openWorkspace(file);
    return { lang: languageOfOpenDocument(db), isInTeam: getMembership(db) !== undefined };
  } catch (error) {
    if (!isDamage(error) || listBackups(file).length === 0) throw error;
    return {};
  } finally {
    db?.close();
  }
}

/** Takes the workspace for this process. */
export function serveWorkspace(file: string): ServedWorkspace {
  const needs = checkWorkspace(file);
  const lock = lockWindow(file);
  const lanes = new Lanes(file);
  const transfers = new Transfers(file);
  transfers.clear();
  lanes.warmUp(needs);
  return {
    file,
    lanes,
    transfers,
    release() {
      transfers.clear();
      lock.release();
    },
  };
}

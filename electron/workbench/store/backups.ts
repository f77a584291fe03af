import { readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Backup, BackupReason } from '../../../shared/backups.ts';
import { renamePatiently } from '../../formats/base/rename.ts';
import { companionFolder } from './companion-folder.ts';
import { type Db, now, sql } from './db.ts';

const KEPT_AUTOMATIC = 5;
// Under a day, so that someone who starts work at the same hour gets one every day.
const INTERVAL_MS = 20 * 3600_000;
const NAME =
  /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-(automatic|manual|migration|restore|removal)\.duiyi$/;

export const backupFile = (workspaceFile: string, name: string) =>
  join(companionFolder(workspaceFile, 'backups'), name);

export const newBackupFile = (workspaceFile: string, reason: BackupReason) =>
  backupFile(workspaceFile, `${now().replaceAll(':', '-')}-${reason}.duiyi`);

/** Newest first. */
export function listBackups(workspaceFile: string): Backup[] {
  return readdirSync(companionFolder(workspaceFile, 'backups'))
    .sort()
    .reverse()
    .flatMap((name) => {
      const parts = NAME.exec(name);
      if (!parts) return [];
      const bytes = statSync(backupFile(workspaceFile, name)).size;
      return { name, reason: parts[4] as BackupReason, at: parts.slice(1, 4).join(':'), bytes };
    });
}

const automaticBackups = (db: Db) => listBackups(db.name).filter(({ reason }) => reason === 'automatic');

export function isBackupDue(db: Db): boolean {
  const holdsWork = sql(
    db,
    'SELECT 1 FROM documents UNION ALL SELECT 1 FROM imports UNION ALL SELECT 1 FROM actions',
  ).get();
  const newest = automaticBackups(db).at(0);
  return Boolean(holdsWork) && (!newest || Date.now() - Date.parse(newest.at) > INTERVAL_MS);
}

/** Copies one consistent state while others go on writing. Old backups go only once the new one is whole. */
export function backUp(db: Db, reason: BackupReason): string {
  const file = newBackupFile(db.name, reason);
  // One name for all, so that a copy cut short by a kill is cleared by the next.
  const partial = backupFile(db.name, `${reason}.partial`);
  try {
    rmSync(partial, { force: true });
    db.prepare('VACUUM INTO ?').run(partial);
    renamePatiently(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
  for (const { name } of automaticBackups(db).slice(KEPT_AUTOMATIC)) rmSync(backupFile(db.name, name));
  return basename(file);
}

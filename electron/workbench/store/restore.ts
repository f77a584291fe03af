import { closeSync, copyFileSync, existsSync, fsyncSync, openSync, rmSync } from 'node:fs';
import Database from 'better-sqlite3';
import { inputError, msg, UserError } from '../../../shared/message.ts';
import { renamePatiently } from '../../formats/base/rename.ts';
import { isCut } from './cut-files.ts';
import { isDamage } from './failures.ts';
import { backupFile, listBackups, newBackupFile } from './backups.ts';
import { formatVersion, refuseForeignFile } from './workspace.ts';

/** Runs `use` on a connection of its own. False where the file turns out to be damaged. */
function withFile(file: string, use: (db: Database.Database) => boolean): boolean {
  if (isCut(file)) return false;
  const db = new Database(file, { timeout: 2000 });
  try {
    db.pragma('fullfsync = ON');
    return use(db);
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  } finally {
    db.close();
  }
}

function copyDurably(from: string, to: string): void {
  copyFileSync(from, to);
  const descriptor = openSync(to, 'r+');
  fsyncSync(descriptor);
  closeSync(descriptor);
}

/** Keeps a copy of the workspace, damaged or not, among the backups. It stays in place until one rename replaces it. */
function replaceWorkspace(workspaceFile: string, incoming: string): void {
  // Leaving WAL mode folds the log into the file, and fails while any other program has the workspace open.
  withFile(workspaceFile, (db) => Boolean(db.pragma('journal_mode = DELETE')));
  const kept = newBackupFile(workspaceFile, 'restore');
  const moved: string[] = [];
  try {
    copyDurably(workspaceFile, kept);
    // A damaged file's log is still there, and would be played into the backup.
    for (const suffix of ['-shm', '-wal'].filter((each) => existsSync(workspaceFile + each))) {
      renamePatiently(workspaceFile + suffix, kept + suffix);
      moved.push(suffix);
    }
    renamePatiently(incoming, workspaceFile);
  } catch (error) {
    for (const suffix of moved) renamePatiently(kept + suffix, workspaceFile + suffix);
    rmSync(kept, { force: true });
    throw error;
  }
}

/** Puts a backup in the workspace's place. The caller's own connections must be closed. */
export function restoreBackup(workspaceFile: string, name: string): void {
  if (!listBackups(workspaceFile).some((backup) => backup.name === name)) {
    throw new UserError(msg('There is no backup named {name}.', { name }));
  }
  const backup = backupFile(workspaceFile, name);
  const isSound = withFile(backup, (db) => {
    refuseForeignFile(db);
    return formatVersion(db) > 0 && db.pragma('quick_check(1)', { simple: true }) === 'ok';
  });
  if (!isSound) throw inputError(name, undefined, msg('this backup is damaged. Choose another.'));
  const incoming = `${workspaceFile}.restoring`;
  try {
    copyDurably(backup, incoming);
    if (existsSync(workspaceFile)) replaceWorkspace(workspaceFile, incoming);
    else renamePatiently(incoming, workspaceFile);
  } finally {
    rmSync(incoming, { force: true });
  }
}

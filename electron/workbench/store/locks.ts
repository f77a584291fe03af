import { join } from 'node:path';
import Database from 'better-sqlite3';
import { inputError, msg } from '../../../shared/message.ts';
import { companionFolder } from './companion-folder.ts';

export interface Lock {
  release(): void;
}

/** Held through SQLite's file lock, which the system frees however the process ends. */
export function tryLock(workspaceFile: string, purpose: 'window' | 'import' | 'team'): Lock | undefined {
  const holder = new Database(join(companionFolder(workspaceFile, 'locks'), purpose), { timeout: 0 });
  try {
    holder.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return { release: () => void holder.close() };
  } catch (error) {
    holder.close();
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}

/** Only one workbench at a time may show a workspace: two would save over each other's drafts. */
export function lockWindow(workspaceFile: string): Lock {
  const lock = tryLock(workspaceFile, 'window');
  if (!lock)
    throw inputError(
      workspaceFile,
      undefined,
      msg('this workspace is already open in another copy of Duiyi'),
    );
  return lock;
}

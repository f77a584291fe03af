import { mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import Database from 'better-sqlite3';
import envPaths from 'env-paths';
import { inputError, msg, UserError } from '../../../shared/message.ts';
import { explainFailure } from './failures.ts';
import { backUp } from './backups.ts';
import { refuseCutFile } from './cut-files.ts';
import type { Db } from './db.ts';
import { EDITIONS, storeEditions } from './editions.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { write } from './write.ts';

/** "DUIY", in the file's header. */
const APPLICATION_ID = 0x44554959;

export const defaultWorkspaceFile = () => join(envPaths('duiyi', { suffix: '' }).data, 'workspace.duiyi');

export const formatVersion = (db: Db) => db.pragma('user_version', { simple: true }) as number;

/** Reads and never writes, so that a refused file stays as it was. */
export function refuseForeignFile(db: Db, latest: number = MIGRATIONS.length): void {
  const version = formatVersion(db);
  if (version > latest) {
    throw inputError(
      db.name,
      undefined,
      msg(
        'a newer Duiyi saved this workspace (format {version}; this one reads up to {latest}). Update Duiyi to open it.',
        { version, latest },
      ),
    );
  }
  const isEmpty = version === 0 && !db.prepare('SELECT 1 FROM sqlite_schema').get();
  if (!isEmpty && db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw inputError(db.name, undefined, msg('this is a database of another program, not a Duiyi workspace'));
  }
}

function migrate(db: Db, migrations: readonly string[]): void {
  const version = formatVersion(db);
  if (version === migrations.length) return;
  if (version > 0) backUp(db, 'migration');
  write(db, () => {
    // Read again under the lock: another process may have got here first.
    const isNew = formatVersion(db) === 0;
    for (const migration of migrations.slice(formatVersion(db))) db.exec(migration);
    if (isNew) storeEditions(db, EDITIONS);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  });
}

/** Opens a workspace, making or migrating it as needed. */
export function openWorkspace(file: string, migrations: readonly string[] = MIGRATIONS): Db {
  let db: Db | undefined;
  try {
    mkdirSync(dirname(resolve(file)), { recursive: true });
    refuseCutFile(resolve(file));
    db = new Database(resolve(file), { timeout: 10_000 });
    refuseForeignFile(db, migrations.length);
    // On macOS a plain fsync leaves the data in the drive's cache. Elsewhere this does nothing.
    db.pragma('fullfsync = ON');
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    db.pragma('cache_size = -65536');
    // Statement journals are three times faster so, and no patent text goes to a shared temporary folder.
    db.pragma('temp_store = MEMORY');
    db.pragma('journal_size_limit = 67108864');
    migrate(db, migrations);
    return db;
  } catch (error) {
    db?.close();

    if (error instanceof UserError) throw error;
    throw Object.assign(inputError(file, undefined, explainFailure(error)), { cause: error });
  }
}

import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { companionFolder } from './companion-folder.ts';
import { type Db, now } from './db.ts';

export function backUpBeforeMigration(db: Db, version: number): void {
  const file = join(
    companionFolder(db.name, 'backups'),
    `${now().replaceAll(':', '-')}-format-${version}.duiyi`,
  );
  const partial = `${file}.partial`;
  try {
    db.prepare('VACUUM INTO ?').run(partial);
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}

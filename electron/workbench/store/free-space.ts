import fs from 'node:fs';
import { dirname } from 'node:path';
import type { Db } from './db.ts';

const SPARE_BYTES = 8 * 2 ** 20;

/**
 * Stops long work while there is still room to take it back, and to save drafts: on a full disk SQLite cannot even
 * delete. The log must fit into the file, and deleting its rows writes about as much again.
 */
export function requireRoom(db: Db, pagesInLog: number): void {
  const { bavail, blocks, bsize } = fs.statfsSync(dirname(db.name));
  const logBytes = pagesInLog * (db.pragma('page_size', { simple: true }) as number);
  // Some file systems report no size at all.
  if (blocks > 0 && bavail * bsize < 2 * logBytes + SPARE_BYTES)
    throw Object.assign(new Error('no space left on the device'), { code: 'ENOSPC' });
}

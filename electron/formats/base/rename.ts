import fs from 'node:fs';

/** What Windows answers while a virus scanner or an indexer has either file open. */
const HELD = ['EBUSY', 'EPERM', 'EACCES'];
const WAITS_MS = [10, 30, 100, 300, 600, 1000, 1000, 2000];

/** Replaces `to`, waiting some seconds for another program to let go. The thread sleeps meanwhile. */
export function renamePatiently(from: string, to: string): void {
  for (const wait of WAITS_MS) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!HELD.includes(String((error as NodeJS.ErrnoException).code))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  fs.renameSync(from, to);
}

import { setTimeout as delay } from 'node:timers/promises';
import { getMembership } from '../../workbench/data/team/membership.ts';
import type { Db } from '../../workbench/store/db.ts';
import { syncOf } from '../../workbench/tasks/team/sync.ts';

export const ASK_EVERY_MS = 500;
const RETRY_AFTER_MS = 3000;

/** For as long as the thread lives. `inTurn` lets the lane's calls go between two steps. */
export async function keepInSync(
  connect: () => Db,
  inTurn: (work: () => Promise<void>) => Promise<void>,
): Promise<never> {
  for (;;) {
    let pause = ASK_EVERY_MS;
    await inTurn(async () => {
      try {
        const db = connect();
        if (getMembership(db) && !(await syncOf(db).step())) pause = 1;
      } catch {
        // The step has noted why, for the status bar. A workspace that cannot be opened fails every other call too.
        pause = RETRY_AFTER_MS;
      }
    });
    await delay(pause);
  }
}

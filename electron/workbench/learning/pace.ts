import type { Db } from '../store/db.ts';
import { write } from '../store/write.ts';

const [FEWEST_UNITS, MOST_UNITS] = [20, 400];
const LONGEST_WRITE_MS = 170;

/** Sizes batches so that their writes stay short on a slow disk or in a large workspace: saves wait for them. */
export class Pace {
  units = MOST_UNITS / 2;

  /** Writes a batch of `units`, and learns from the time that it holds the lock. */
  write(db: Db, units: number, change: () => void): void {
    let started = 0;
    write(db, () => {
      started = performance.now();
      change();
    });
    const fitting = (units * LONGEST_WRITE_MS) / (performance.now() - started);
    this.units = Math.round(Math.max(FEWEST_UNITS, Math.min(MOST_UNITS, (this.units + fitting) / 2)));
  }
}

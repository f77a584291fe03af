import { type Db, sql } from './db.ts';

const quote = (text: string) => JSON.stringify(text);

/** Counts by two keys. */
export class Tally {
  readonly #counts = new Map<string, Map<string, number>>();

  add(first: string, second: string): void {
    let counts = this.#counts.get(first);
    if (!counts) this.#counts.set(first, (counts = new Map<string, number>()));
    counts.set(second, (counts.get(second) ?? 0) + 1);
  }

  /** Neighbours in the table come together, so that their pages are read once. */
  serialise(): string {
    const members = [...this.#counts.keys()].sort().map((first) => {
      let counts = '';
      this.#counts
        .get(first)!
        .forEach((count, second) => (counts += `${counts && ','}${quote(second)}:${count}`));
      return `${quote(first)}:{${counts}}`;
    });
    return `{${members.join()}}`;
  }
}

/** A table of a scope, two keys and a `count`, in that order, whose primary key is the first three. */
export interface CountTable {
  name: string;
  keys: [scope: string, first: string, second: string];
}

/**
 * The write that adds a tally, serialised or not, to the counts of a scope, or takes it back and deletes the counts that reach 0.
 * The rows go in as one JSON object, which takes less than half as long as a call for each.
 */
export function prepareCounts(db: Db, { name, keys }: CountTable, tally: Tally | string, sign: 1 | -1) {
  const rows = typeof tally === 'string' ? tally : tally.serialise();
  const from = 'FROM jsonb_each(@rows) a, jsonb_each(a.value) b';
  const add = `INSERT INTO ${name} SELECT @scope, a.key, b.key, b.value * ${sign} ${from}
    WHERE true ON CONFLICT DO UPDATE SET count = count + excluded.count`;
  const drop = `DELETE FROM ${name} WHERE count <= 0
    AND (${keys.join()}) IN (SELECT @scope, a.key, b.key ${from})`;
  return (scope: string | number) => {
    sql(db, add).run({ scope, rows });
    if (sign < 0) sql(db, drop).run({ scope, rows });
  };
}

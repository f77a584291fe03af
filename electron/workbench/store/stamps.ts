import { type Db, sql } from './db.ts';

// Stamps tell whether kept work is still good, whichever connection wrote since.

const LEXICON = `SELECT json_array(
  (SELECT max(id) || ' ' || total(id * undone) FROM (SELECT id, undone FROM actions ORDER BY id DESC LIMIT 200)),
  (SELECT max(id) FROM terms), (SELECT count(*) FROM imports))`;
const MEMORY =
  'SELECT json_array((SELECT json_group_array(revision) FROM revisions), (SELECT max(id) FROM units))';

/** Changes with every write. */
export const writeStamp = (db: Db) =>
  `${sql<number>(db, 'SELECT total_changes()').pluck().get()} ${sql<number>(db, 'PRAGMA data_version').pluck().get()}`;
/** Changes with every decision, edit, undo and import, and not when a draft is saved. */
export const lexiconStamp = (db: Db) => sql<string>(db, LEXICON).pluck().get()!;
/** Changes with every unit that is added or learned. */
export const memoryStamp = (db: Db) => sql<string>(db, MEMORY).pluck().get()!;

/** Keeps one value for each connection, and builds it again when it is asked for with other stamps. */
export function keptWhileSame<Value>() {
  const kept = new WeakMap<Db, { stamps: readonly unknown[]; value: Value }>();
  return (db: Db, stamps: readonly unknown[], build: () => Value): Value => {
    let entry = kept.get(db);
    if (!entry?.stamps.every((stamp, i) => stamp === stamps[i]))
      kept.set(db, (entry = { stamps, value: build() }));
    return entry.value;
  };
}

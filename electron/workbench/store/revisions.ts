import { isDeepStrictEqual } from 'node:util';
import { type Db, sql } from './db.ts';
import { isWriting } from './write.ts';

/** What a cache can depend on. Whoever changes one calls `markChanged`; the names are stored. */
export type Topic =
  /** Entries, dictionaries and the decisions on pairs. */
  | 'lexicon'
  /** The stored parts of compounds, and the links to senses. */
  | 'lexicon analysis'
  /** An undoable step of any scope was made, undone or redone. */
  | 'steps'
  /** An import ended or was removed. */
  | 'imports'
  | 'new units'
  | 'mined counts'
  | 'phrases'
  | 'words';

/** `any write` needs no marking, and includes every saved draft. */
type Dependency = Topic | 'any write';

/** Tells the caches of every thread and process that what they hold about `topic` is stale. Call inside `write`. */
export function markChanged(db: Db, topic: Topic): void {
  // Random, not counted: a rolled-back change must never hand its number to a later one.
  sql(db, 'INSERT OR REPLACE INTO revisions (topic, revision) VALUES (?, random() >> 12)').run(topic);
}

const read = (db: Db, query: string, ...values: string[]) =>
  sql<number>(db, query)
    .pluck()
    .get(...values);

/** Differs once any of these has changed. That of topics may be stored; that of `any write` holds for one connection. */
export const revisionOf = (db: Db, ...dependencies: readonly Dependency[]) =>
  dependencies
    .flatMap((topic) =>
      topic === 'any write'
        ? [read(db, 'SELECT total_changes()'), read(db, 'PRAGMA data_version')]
        : read(db, 'SELECT revision FROM revisions WHERE topic = ?', topic),
    )
    .join(' ');

/** Keeps the last value of each connection, until what it depends on changes or it is asked with other arguments. */
export function cachedUntilChanged<Args extends unknown[], Value>(
  dependencies: readonly Dependency[],
  build: (db: Db, ...args: Args) => Value,
): (db: Db, ...args: Args) => Value {
  const held = new WeakMap<Db, { revision: string; args: Args; value: Value }>();
  return (db, ...args) => {
    // A rollback leaves the count of writes as it is, so nothing would show that the value had become wrong.
    if (isWriting(db) && dependencies.includes('any write')) return build(db, ...args);
    const revision = revisionOf(db, ...dependencies);
    let entry = held.get(db);
    if (entry?.revision !== revision || !isDeepStrictEqual(entry.args, args))
      held.set(db, (entry = { revision, args, value: build(db, ...args) }));
    return entry.value;
  };
}

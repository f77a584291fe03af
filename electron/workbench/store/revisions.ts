import { type Db, sql } from './db.ts';

/** Tells the caches of every thread and process that what they hold about `topic` is stale. */
export function markChanged(db: Db, topic: string): void {
  // Random, not counted: a rolled-back change must never hand its number to a later one.
  sql(db, 'INSERT OR REPLACE INTO revisions (topic, revision) VALUES (?, random() >> 12)').run(topic);
}

/** A value for each connection, built again once `topic` has changed. */
export function cachedUntilChanged<T>(topic: string, build: (db: Db) => T): (db: Db) => T {
  const held = new WeakMap<Db, { revision: number | undefined; value: T }>();
  return (db) => {
    const revision = sql<{ revision: number }>(db, 'SELECT revision FROM revisions WHERE topic = ?').get(
      topic,
    )?.revision;
    let entry = held.get(db);
    if (!entry || entry.revision !== revision) held.set(db, (entry = { revision, value: build(db) }));
    return entry.value;
  };
}

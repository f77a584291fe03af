import { type Db, sql } from './db.ts';

/**
 * Stored data depends on this code. Raise an edition, once a release, when what it names gives other results, and
 * every older workspace catches up in the background.
 */
export const EDITIONS = {
  /** The languages' `key` functions, and the keys of templates. New keys need new learning too. */
  keys: 2,
  /** The tokenisers, the word links, and what a learner counts. */
  learning: 2,
};

export type Editions = typeof EDITIONS & {
  /** While learning again: the last lesson that an earlier edition made. */
  outdatedThrough: number;
};

export const storedEditions = (db: Db) =>
  sql<Editions>(db, 'SELECT keys, learning, outdated_through AS outdatedThrough FROM editions').get()!;

/** Call inside `write`. */
export function storeEditions(db: Db, changes: Partial<Editions>): void {
  sql(db, 'UPDATE editions SET keys = @keys, learning = @learning, outdated_through = @outdatedThrough').run({
    ...storedEditions(db),
    ...changes,
  });
}

/** Lessons up to this id may have been tokenised or counted otherwise than they would be now. */
export function lastOutdatedLesson(db: Db): number {
  const { learning, outdatedThrough } = storedEditions(db);
  return learning === EDITIONS.learning ? outdatedThrough : Number.MAX_SAFE_INTEGER;
}

export const mustRekey = (db: Db) => storedEditions(db).keys !== EDITIONS.keys;

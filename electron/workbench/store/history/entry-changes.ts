import { type Db, sql } from '../db.ts';
import type { Change } from './journal.ts';

// Written as the index action_changes_by_entry is, or SQLite would not use it.
const CHANGES = `FROM action_changes WHERE table_name IN ('entries', 'terms', 'entry_domains')
  AND iif(table_name = 'entries', row_id, coalesce(after, before) ->> 'entry_id') = @entryId`;

/** What the journal holds of an entry, oldest first. */
export const changesOfEntry = (db: Db, entryId: number) =>
  sql<Pick<Change, 'before' | 'after'> & { actionId: number }>(
    db,
    `SELECT action_id AS actionId, before, after ${CHANGES} ORDER BY id`,
  ).all({ entryId });

import { type Db, sql } from '../db.ts';
import type { Change } from './journal.ts';

type Row = Record<string, unknown>;

// The terms of this query are those of the index action_changes_by_entry.
const ENTRY_STEPS = `SELECT action_id AS actionId, table_name = 'entries' AND before IS NULL AS isCreation
  FROM action_changes CROSS JOIN actions a ON a.id = action_id
  WHERE table_name IN ('entries', 'terms', 'entry_domains') AND NOT a.undone
    AND iif(table_name = 'entries', row_id, coalesce(after, before) ->> 'entry_id') = ?`;

/** Undoing the step that made an entry deletes it, with all that was added to it since. */
function entryWasBuiltOn(db: Db, actionId: number, entryId: unknown): boolean {
  const steps = sql<{ actionId: number; isCreation: number }>(db, ENTRY_STEPS).all(entryId);
  return (
    steps.some((step) => step.isCreation && step.actionId === actionId) &&
    steps.some((step) => step.actionId > actionId)
  );
}

/** A segment's source, English and tick mean something only together. */
function segmentWasWorkedOn(db: Db, id: number, expected: Row): boolean {
  const current = sql<Row>(db, 'SELECT source, target, confirmed FROM segments WHERE id = ?').get(id) ?? {};
  return Object.entries(current).some(([column, value]) => value !== expected[column]);
}

/** Whether replaying a change would spoil later work that the change's own columns do not show. */
export function spoilsLaterWork(db: Db, actionId: number, { table, rowId, before }: Change): boolean {
  if (before === null) return false;
  const expected = () => JSON.parse(before) as Row;
  if (table === 'segments') return segmentWasWorkedOn(db, rowId, expected());
  if (table === 'entries') return entryWasBuiltOn(db, actionId, rowId);
  return ['terms', 'entry_domains'].includes(table) && entryWasBuiltOn(db, actionId, expected().entry_id);
}

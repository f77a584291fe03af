import { type Db, sql } from '../db.ts';
import { revisionOf } from '../revisions.ts';
import type { Change } from './journal.ts';

// A cache of the lexicon can follow this connection's own steps through the journal, and need not be built again.

const REMEMBERED = 50;
const MOST_CHANGES = 5000;

/** By the revision that each led to. */
const recent = new WeakMap<Db, Map<string, { actionId: number; from: string }>>();

/** Runs the making, undoing or redoing of a step. Call inside `write`. */
export function asRecentStep(db: Db, actionId: number, change: () => void): void {
  const from = revisionOf(db, 'lexicon');
  change();
  const to = revisionOf(db, 'lexicon');
  if (to === from) return;
  const steps = [...(recent.get(db) ?? [])].slice(1 - REMEMBERED);
  recent.set(db, new Map(steps).set(to, { actionId, from }));
}

/** The rows that have changed since that revision of the lexicon. Undefined if they are many, or not all known. */
export function lexiconChangesSince(db: Db, revision: string): Change[] | undefined {
  const actionIds: number[] = [];
  for (let at = revisionOf(db, 'lexicon'); at !== revision;) {
    const step = recent.get(db)?.get(at);
    if (!step) return undefined;
    actionIds.push(step.actionId);
    at = step.from;
  }
  const changes = sql<Change>(
    db,
    `SELECT table_name AS "table", row_id AS rowId, before, after FROM action_changes
     WHERE action_id IN (SELECT value FROM json_each(?)) LIMIT ${MOST_CHANGES}`,
  ).all(JSON.stringify(actionIds));
  return changes.length > 0 && changes.length < MOST_CHANGES ? changes : undefined;
}

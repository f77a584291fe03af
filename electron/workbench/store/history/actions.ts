import type { Action, ActionScope } from '../../../../shared/history.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { type Db, insert, now, sql } from '../db.ts';
import { markChanged } from '../revisions.ts';
import { currentUser } from '../settings.ts';
import { write } from '../write.ts';
import { type Change, recordChanges, replayChange } from './journal.ts';
import { spoilsLaterWork } from './later-work.ts';
import { asRecentStep } from './recent-steps.ts';

export interface ActionOptions {
  scope: ActionScope;
  label: Message;
  /**
   * The tables to journal. Each needs an `id INTEGER PRIMARY KEY` and no BLOB column, with AUTOINCREMENT where
   * rows get deleted. Whatever is derived from them must follow by triggers, or undo would leave it behind.
   */
  tables: readonly string[];
  /** Undo leaves alone the rows that were edited afterwards, instead of refusing. */
  keepLaterEdits?: boolean;
}

interface ActionRow extends Omit<Action, 'label' | 'undone'> {
  label: string;
  undone: number;
  keepLaterEdits: number;
}

const REPLAY_BATCH = 2000;

const SELECT_ACTIONS =
  'SELECT id, scope, label, author, at, undone, keep_later_edits AS keepLaterEdits FROM actions';

const toAction = ({ id, scope, label, author, at, undone }: ActionRow): Action => ({
  id,
  scope,
  label: JSON.parse(label) as Message,
  author,
  at,
  undone: undone === 1,
});

function markStepped(db: Db, scope: ActionScope): void {
  markChanged(db, 'steps');
  if (scope === 'terms' || scope === 'lexicon') markChanged(db, 'lexicon');
}

/** Adds `change` to a step, for one that is too long for a single transaction. Call inside `write`. */
export function extendStep(
  db: Db,
  { id, scope }: Pick<Action, 'id' | 'scope'>,
  tables: readonly string[],
  change: () => void,
): void {
  asRecentStep(db, id, () => {
    recordChanges(db, id, tables, change);
    markStepped(db, scope);
  });
}

/** Makes `change` one step that records who and when, and that can be undone. Steps do not nest. */
export function undoable(
  db: Db,
  { scope, label, tables, keepLaterEdits }: ActionOptions,
  change: () => void,
): Action {
  return write(db, () => {
    const [author, at] = [currentUser(db), now()];
    const id = insert(
      db,
      'INSERT INTO actions (scope, label, author, at, keep_later_edits) VALUES (?, ?, ?, ?, ?)',
      ...[scope, JSON.stringify(label), author, at, Number(keepLaterEdits ?? false)],
    );
    extendStep(db, { id, scope }, tables, change);
    return { id, scope, label, author, at, undone: false };
  });
}

const changedSince = () =>
  new UserError(
    msg(
      'This step cannot be reversed, because what it changed has been changed again. Undo the later change first.',
    ),
  );

/** The step's changes in the order that undoes or redoes them, `size` at a time. */
function* changesOf(db: Db, actionId: number, undoing: boolean, size: number): Generator<Change[]> {
  const [images, beyond, order] = undoing
    ? ['after AS before, before AS after', '<', 'DESC']
    : ['before, after', '>', 'ASC'];
  const page = sql<Change & { id: number }>(
    db,
    `SELECT id, table_name AS "table", row_id AS rowId, ${images} FROM action_changes
     WHERE action_id = ? AND id ${beyond} ? ORDER BY id ${order} LIMIT ?`,
  );
  for (let last = undoing ? Number.MAX_SAFE_INTEGER : 0; ;) {
    const changes = page.all(actionId, last, size);
    if (changes.length === 0) return;
    last = changes.at(-1)!.id;
    yield changes;
  }
}

function setUndone(db: Db, id: number, undone: boolean): Action {
  const row = sql<ActionRow>(db, `${SELECT_ACTIONS} WHERE id = ?`).get(id);
  if (!row) throw new UserError(msg('This step is no longer in the history.'));
  function replay(): void {
    for (const changes of changesOf(db, id, undone, REPLAY_BATCH)) {
      write(db, () => {
        db.pragma('defer_foreign_keys = ON');
        for (const change of changes) {
          const replayed = !spoilsLaterWork(db, id, change) && replayChange(db, change);
          if (!replayed && !row!.keepLaterEdits) throw changedSince();
        }
        asRecentStep(db, id, () => markStepped(db, row!.scope));
      });
    }
    write(db, () => sql(db, 'UPDATE actions SET undone = ? WHERE id = ?').run(Number(undone), id));
  }
  try {
    if (row.undone === Number(undone)) return toAction(row);
    // A step that skips changed rows can be replayed twice, so a large one need not hold up saves in one transaction.
    if (row.keepLaterEdits) replay();
    else write(db, replay);
    return { ...toAction(row), undone };
  } catch (error) {
    throw String((error as { code?: string }).code).startsWith('SQLITE_CONSTRAINT') ? changedSince() : error;
  }
}

export const undoAction = (db: Db, id: number) => setUndone(db, id, true);
export const redoAction = (db: Db, id: number) => setUndone(db, id, false);

/** Undoes the newest step of these scopes that still stands. */
export function undoLatest(db: Db, scopes: readonly ActionScope[]): Action | null {
  const latest = sql<{ id: number | null }>(
    db,
    'SELECT max(id) AS id FROM actions WHERE undone = 0 AND scope IN (SELECT value FROM json_each(?))',
  ).get(JSON.stringify(scopes))?.id;
  return latest ? undoAction(db, latest) : null;
}

/** Newest first. */
export function listActions(db: Db, scopes: readonly ActionScope[], limit: number): Action[] {
  return sql<ActionRow>(
    db,
    `${SELECT_ACTIONS} WHERE scope IN (SELECT value FROM json_each(?)) ORDER BY id DESC LIMIT ?`,
  )
    .all(JSON.stringify(scopes), limit)
    .map(toAction);
}

/** Undoes a step that could not be finished, and leaves no trace of it. */
export function discardStep(db: Db, id: number): void {
  undoAction(db, id);
  write(db, () => sql(db, 'DELETE FROM actions WHERE id = ?').run(id));
}

export const lastStepId = (db: Db) =>
  sql<number>(db, 'SELECT coalesce(max(id), 0) FROM actions').pluck().get()!;

/** How many steps of a scope came after the step `id`, and still stand. */
export const countStepsAfter = (db: Db, scope: ActionScope, id: number) =>
  sql<number>(db, 'SELECT count(*) FROM actions WHERE id > ? AND scope = ? AND NOT undone')
    .pluck()
    .get(id, scope)!;

/** Newest first. */
export const readActions = (db: Db, ids: readonly number[]): Action[] =>
  sql<ActionRow>(db, `${SELECT_ACTIONS} WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id DESC`)
    .all(JSON.stringify(ids))
    .map(toAction);

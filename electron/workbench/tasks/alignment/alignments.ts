import {
  type AlignmentMethod,
  type AlignmentRow,
  type AlignmentSummary,
  countRows,
  type OpenAlignment,
  reversed,
  type Splice,
  spliced,
} from '../../../../shared/alignment.ts';
import type { AlignmentChange } from '../../../../shared/api/alignment.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { currentUser } from '../../store/settings.ts';
import { type Db, insert, now, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';

const SUMMARY = `id, name, source_file AS sourceFile, target_file AS targetFile, lang, display_lang AS displayLang,
  pairs, doubtful, revision, iif(import_id IS NULL, NULL, committed_revision) AS committedRevision,
  updated_at AS updatedAt`;

interface StoredAlignment extends AlignmentSummary {
  method: AlignmentMethod;
  ipc: string;
  notes: string;
  step: number;
  importId: number | null;
}

export const listAlignments = (db: Db) =>
  sql<AlignmentSummary>(db, `SELECT ${SUMMARY} FROM alignments ORDER BY updated_at DESC, id DESC`).all();

export function getAlignment(db: Db, id: number): StoredAlignment {
  const found = sql<StoredAlignment>(
    db,
    `SELECT ${SUMMARY}, method, ipc, notes, step, import_id AS importId FROM alignments WHERE id = ?`,
  ).get(id);
  if (!found) throw new UserError(msg('This alignment has been deleted.'));
  return found;
}

/** Takes the place of the edits that were undone. */
function storeEdit(db: Db, id: number, step: number, splice: Splice): void {
  sql(db, 'DELETE FROM alignment_edits WHERE alignment_id = ? AND step >= ?').run(id, step);
  sql(db, 'INSERT INTO alignment_edits (alignment_id, step, splice, author, at) VALUES (?, ?, ?, ?, ?)').run(
    ...[id, step, JSON.stringify(splice), currentUser(db), now()],
  );
}

interface NewAlignment extends Pick<
  StoredAlignment,
  'name' | 'sourceFile' | 'targetFile' | 'lang' | 'displayLang' | 'method'
> {
  ipc: string[];
  notes: Message[];
}

export function createAlignment(db: Db, about: NewAlignment, rows: AlignmentRow[]): AlignmentSummary {
  return write(db, () => {
    const id = insert(
      db,
      `INSERT INTO alignments (name, source_file, target_file, lang, display_lang, method, ipc, notes, pairs, doubtful, updated_at)
       VALUES (@name, @sourceFile, @targetFile, @lang, @displayLang, @method, @ipc, @notes, @pairs, @doubtful, @at)`,
      {
        ...about,
        ...countRows(rows),
        ipc: JSON.stringify(about.ipc),
        notes: JSON.stringify(about.notes),
        at: now(),
      },
    );
    storeEdit(db, id, 0, { at: 0, removed: [], inserted: rows });
    return getAlignment(db, id);
  });
}

export function openAlignment(db: Db, id: number): OpenAlignment {
  const { summary, edits } = db.transaction(() => ({
    summary: getAlignment(db, id),
    edits: sql<{ splice: string }>(
      db,
      'SELECT splice FROM alignment_edits WHERE alignment_id = ? ORDER BY step',
    ).all(id),
  }))();
  const standing = edits.map(({ splice }) => JSON.parse(splice) as Splice);
  const undone = standing.splice(summary.step + 1).reverse();
  const notes = JSON.parse(summary.notes) as Message[];
  return { summary, notes, rows: standing.reduce(spliced, []), done: standing.slice(1), undone };
}

function editAt(db: Db, id: number, step: number): Splice {
  const edit = sql<{ splice: string }>(
    db,
    'SELECT splice FROM alignment_edits WHERE alignment_id = ? AND step = ? AND step > 0',
  ).get(id, step);
  if (!edit) throw new UserError(msg('This step is no longer in the history.'));
  return JSON.parse(edit.splice) as Splice;
}

/** An edit comes again when its answer was lost. */
const isLastChange = (db: Db, { id, step }: StoredAlignment, change: AlignmentChange['change']) =>
  typeof change === 'object' && step > 0 && JSON.stringify(editAt(db, id, step)) === JSON.stringify(change);

export function changeAlignment(db: Db, { alignmentId: id, revision, change }: AlignmentChange): void {
  write(db, () => {
    const stored = getAlignment(db, id);
    if (stored.revision === revision + 1 && isLastChange(db, stored, change)) return;
    if (stored.revision !== revision)
      throw new UserError(msg('This alignment has been changed in another window.'));
    const step = stored.step + (change === 'undo' ? -1 : 1);
    if (typeof change === 'object') storeEdit(db, id, step, change);
    const splice = change === 'undo' ? reversed(editAt(db, id, stored.step)) : editAt(db, id, step);
    const [gone, come] = [countRows(splice.removed), countRows(splice.inserted)];
    sql(
      db,
      'UPDATE alignments SET step = ?, revision = revision + 1, pairs = pairs + ?, doubtful = doubtful + ?, updated_at = ? WHERE id = ?',
    ).run(step, come.pairs - gone.pairs, come.doubtful - gone.doubtful, now(), id);
  });
}

/** What it has committed stays in the memory. */
export function removeAlignment(db: Db, id: number): void {
  write(db, () => sql(db, 'DELETE FROM alignments WHERE id = ?').run(id));
}

export function noteCommitted(db: Db, id: number, revision: number, importId?: number | null): void {
  write(db, () =>
    sql(db, 'UPDATE alignments SET import_id = ?, committed_revision = ? WHERE id = ?').run(
      importId,
      revision,
      id,
    ),
  );
}

import { whyNotConfirmable } from '../../../../shared/confirmable.ts';
import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import type { ReturnedEdit } from '../../../../shared/revision.ts';
import { carryEdit } from '../../../engine/revision/carry-edit.ts';
import { getUnlockedSegment, setRevised, setTarget } from '../../data/documents/segments.ts';
import {
  type SentRow,
  sentRows,
  setDecision,
  type StoredEdit,
  undecidedEdits,
} from '../../data/documents/sent-tables.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { confirmStored } from '../drafts/drafts.ts';
import { segmentsByParagraph, stretchAround } from './placed-segments.ts';

/** Works out what an edit would do to the document as it is now. */
function openCarrier(db: Db, documentId: number) {
  const paragraphs = segmentsByParagraph(db, documentId);
  const tables = new Map<number, SentRow[]>();
  return ({ tableId, row: index, english }: StoredEdit) => {
    const rows = tables.get(tableId) ?? sentRows(db, tableId);
    tables.set(tableId, rows);
    const { sent, row, segments } = stretchAround(rows, index, paragraphs.get(rows[index].paragraph) ?? []);
    const { targets, conflicts } = carryEdit({
      sent: sent.map((each) => each.english),
      row,
      returned: english,
      current: segments.map(({ target }) => target),
    });
    const changes = segments.map((segment, i) => ({ segment, to: targets[i] }));
    return { conflicts, changes: changes.filter(({ segment, to }) => to !== segment.target) };
  };
}

/** The edits that wait for a decision, less those that the English has already. */
export function listReturnedEdits(db: Db, documentId: number): ReturnedEdit[] {
  const edits = undecidedEdits(db, documentId);
  if (edits.length === 0) return [];
  const carry = openCarrier(db, documentId);
  return edits.flatMap((edit) => {
    const { changes, conflicts } = carry(edit);
    const listed = changes.map(({ segment, to }) => ({ segmentId: segment.id, from: segment.target, to }));
    const locked = changes.some(({ segment }) => segment.locked);
    return listed.length > 0 ? { id: edit.id, author: edit.author, changes: listed, conflicts, locked } : [];
  });
}

/** A confirmed segment stays so, which puts the new English in the memory, and counts as revised. */
export function decideEdits(
  db: Db,
  documentId: number,
  editIds: readonly number[],
  decision: 'accepted' | 'refused',
): Action {
  const wanted = new Set(editIds);
  const values = { count: wanted.size };
  const label =
    decision === 'accepted'
      ? msg('Accepted {count, plural, one {# edit} other {# edits}}', values)
      : msg('Refused {count, plural, one {# edit} other {# edits}}', values);
  return undoable(db, { scope: 'documents', label, tables: ['segments', 'returned_edits', 'units'] }, () => {
    const edits = undecidedEdits(db, documentId).filter(({ id }) => wanted.has(id));
    if (edits.length < wanted.size) throw new UserError(msg('This edit is not waiting for a decision.'));
    const carry = openCarrier(db, documentId);
    for (const edit of edits) {
      setDecision(db, edit.id, decision);
      for (const { segment, to } of decision === 'accepted' ? carry(edit).changes : []) {
        const stored = getUnlockedSegment(db, segment.id);
        const { id: segmentId, confirmed } = stored;
        setTarget(db, segmentId, to, null, { kind: 'returned', author: edit.author });
        // A later edit of the same stretch builds on this one.
        segment.target = to;
        if (!confirmed || whyNotConfirmable(to)) continue;
        confirmStored(db, { ...stored, target: to });
        setRevised(db, segmentId, true);
      }
    }
  });
}

import type { Draft, EditedVersion } from '../../../../shared/api/documents.ts';
import { isUnworked } from '../../../../shared/documents.ts';
import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import {
  dropKeptDraft,
  dropSupersededDrafts,
  findKeptDraft,
  keepDraft,
} from '../../data/documents/kept-drafts.ts';
import { findSegment, getUnlockedSegment, setTarget } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';

function isStale(db: Db, { segmentId, target }: Draft, edited: EditedVersion): boolean {
  const stored = findSegment(db, segmentId);
  if (stored?.source !== edited.source) return true;
  // A repeat or a pre-translation may fill a segment just as the typing starts, and gives way to it.
  return !isUnworked(stored) && ![target, ...edited.targets].includes(stored.target);
}

/** Keeps a draft beside its segment if it would replace work that its writer has not seen. Call inside `write`. */
export function keepIfStale(db: Db, draft: Draft): boolean {
  const { segmentId, target, edited } = draft;
  if (!edited) return false;
  dropSupersededDrafts(db, segmentId, edited, target);
  if (!isStale(db, draft, edited)) return false;
  keepDraft(db, segmentId, edited, target);
  return true;
}

/** The text that is not chosen stays in the history, from where the choice can be undone. */
export function chooseText(db: Db, keptId: number, choice: 'kept' | 'stored'): Action {
  const label = msg('Chose between two texts of a segment');
  return undoable(db, { scope: 'documents', label, tables: ['segments', 'kept_drafts'] }, () => {
    const kept = findKeptDraft(db, keptId);
    if (!kept) throw new UserError(msg('This choice has already been made in another tab.'));
    if (choice === 'kept') {
      if (kept.segmentId === null) throw new UserError(msg('This segment no longer exists.'));
      setTarget(db, getUnlockedSegment(db, kept.segmentId).id, kept.target, null);
    }
    dropKeptDraft(db, keptId);
  });
}

import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { getSegment, getUnlockedSegment, setRevised, setTarget } from '../../data/documents/segments.ts';
import { listVersions } from '../../data/documents/versions.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';

/** Segments that are locked or not confirmed are passed over. */
export function markRevised(db: Db, segmentIds: readonly number[], revised: boolean): Action {
  const ids = segmentIds
    .map((id) => getSegment(db, id))
    .filter(({ confirmed, locked }) => confirmed && !locked)
    .map(({ id }) => id);
  if (ids.length === 0) throw new UserError(msg('Only a confirmed segment can be marked as revised.'));
  const values = { count: ids.length };
  const label = revised
    ? msg('Marked {count, plural, one {# segment} other {# segments}} as revised', values)
    : msg('Marked {count, plural, one {# segment} other {# segments}} as not revised', values);
  return undoable(db, { scope: 'documents', label, tables: ['segments'] }, () => {
    for (const id of ids) setRevised(db, id, revised);
  });
}

/** The English that it replaces stays among the versions. */
export function restoreVersion(db: Db, segmentId: number, versionId: number): Action {
  const label = msg('Went back to an earlier version');
  return undoable(db, { scope: 'documents', label, tables: ['segments'] }, () => {
    const version = listVersions(db, segmentId).find(({ id }) => id === versionId);
    if (!version) throw new UserError(msg('This segment has no version {id}.', { id: versionId }));
    setTarget(db, getUnlockedSegment(db, segmentId).id, version.target, null, { kind: 'restored' });
  });
}

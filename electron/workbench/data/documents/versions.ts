import type { SegmentVersion, VersionKind } from '../../../../shared/revision.ts';
import { commonEnds } from '../../../engine/revision/common-ends.ts';
import { type Db, now, sql } from '../../store/db.ts';
import { currentUser } from '../../store/settings.ts';

/** Typing goes on in one version until it pauses for this long, or takes out this many characters at a stroke. */
const PAUSE_MS = 5 * 60_000;
const LARGE_CUT = 20;

const SELECT_VERSIONS = `SELECT v.id, v.target, kind, author, at
  FROM segments s JOIN segment_versions v ON v.document_id = s.document_id AND segment_id = s.id
  WHERE s.id = ? ORDER BY v.id DESC`;

/** Newest first. */
export const listVersions = (db: Db, segmentId: number) =>
  sql<SegmentVersion>(db, SELECT_VERSIONS).all(segmentId);

type NewVersion = Omit<SegmentVersion, 'id'>;

function add(db: Db, segmentId: number, version: NewVersion): void {
  sql(
    db,
    `INSERT INTO segment_versions (document_id, segment_id, target, kind, author, at)
     SELECT document_id, id, @target, @kind, @author, @at FROM segments WHERE id = @segmentId`,
  ).run({ ...version, segmentId });
}

function continues(last: SegmentVersion, next: NewVersion): boolean {
  if (last.author !== next.author) return false;
  if (last.target === next.target && last.kind === 'confirmed') return next.kind === 'revised';
  if (last.kind !== 'draft' || !['draft', 'confirmed'].includes(next.kind)) return false;
  const { head, tail } = commonEnds(last.target, next.target);
  const cut = last.target.length - head - tail;
  const isReplaced = cut >= LARGE_CUT || (cut > 1 && cut === last.target.length);
  return !isReplaced && Date.now() - Date.parse(last.at!) < PAUSE_MS;
}

/** Call inside `write`, before the segment changes. Without a `target`, only its status does. */
export function noteVersion(
  db: Db,
  segmentId: number,
  change: { kind: VersionKind; target?: string; author?: string },
): void {
  const stored = sql<string>(db, 'SELECT target FROM segments WHERE id = ?').pluck().get(segmentId);
  if (stored === undefined || change.target === stored) return;
  const { kind, target = stored, author = currentUser(db) } = change;
  const next = { kind, target, author, at: now() };
  const last = sql<SegmentVersion>(db, `${SELECT_VERSIONS} LIMIT 1`).get(segmentId);
  if (last?.target !== stored) {
    if (stored && stored !== target)
      add(db, segmentId, { kind: 'found', target: stored, author: '', at: null });
  } else if (continues(last, next)) sql(db, 'DELETE FROM segment_versions WHERE id = ?').run(last.id);
  else if (last.target === target && last.kind === kind && last.author === author) return;
  if (target) add(db, segmentId, next);
}

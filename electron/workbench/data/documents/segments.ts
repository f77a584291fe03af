import type { DraftOrigin, Segment } from '../../../../shared/documents.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import type { VersionKind } from '../../../../shared/revision.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { OPEN_COMMENTS } from './comments.ts';
import { noteVersion } from './versions.ts';

interface SegmentRow extends Omit<Segment, 'confirmed' | 'locked' | 'origin' | 'revised' | 'originalSource'> {
  revised: number;
  originalSource: string | null;
  confirmed: number;
  locked: number;
  origin: string | null;
}

/** A segment with its place. */
export interface StoredSegment extends Segment {
  documentId: number;
  position: number;
  lang: SourceLang;
}

export type NewSegment = Pick<StoredSegment, 'documentId' | 'lang' | 'paragraph' | 'position' | 'source'> &
  Partial<Pick<Segment, 'target' | 'confirmed' | 'locked' | 'revised' | 'originalSource'>>;

/** Only the user's own lock can be opened. */
const LOCKS = { none: 0, file: 1, user: 2 };

const COLUMNS = `s.id, s.paragraph, s.source, s.target, s.confirmed, s.locked, s.origin,
  s.revised AND s.confirmed AS revised, s.original_source AS originalSource, ${OPEN_COMMENTS} AS comments`;

const toSegment = ({ revised, comments, originalSource, ...row }: SegmentRow): Segment => ({
  ...row,
  ...(revised === 1 && { revised: true }),
  ...(comments ? { comments } : {}),
  ...(originalSource !== null && { originalSource }),
  confirmed: row.confirmed === 1,
  locked: row.locked !== LOCKS.none,
  origin: row.origin === null ? null : (JSON.parse(row.origin) as DraftOrigin),
});

export const listSegments = (db: Db, documentId: number): Segment[] =>
  sql<SegmentRow>(db, `SELECT ${COLUMNS} FROM segments s WHERE document_id = ? ORDER BY paragraph, position`)
    .all(documentId)
    .map(toSegment);

export const segmentsChangedSince = (db: Db, documentId: number, stamp: number): Segment[] =>
  sql<SegmentRow>(
    db,
    `SELECT ${COLUMNS} FROM segment_changes c CROSS JOIN segments s ON s.id = c.segment_id
     WHERE c.stamp > ? AND s.document_id = ?`,
  )
    .all(stamp, documentId)
    .map(toSegment);

export function findSegment(db: Db, segmentId: number): StoredSegment | undefined {
  const row = sql<SegmentRow & Omit<StoredSegment, keyof Segment>>(
    db,
    `SELECT ${COLUMNS}, s.document_id AS documentId, s.position, d.lang
     FROM segments s JOIN documents d ON d.id = s.document_id WHERE s.id = ?`,
  ).get(segmentId);
  return row && { ...toSegment(row), documentId: row.documentId, position: row.position, lang: row.lang };
}

export function getSegment(db: Db, segmentId: number): StoredSegment {
  const segment = findSegment(db, segmentId);
  if (!segment) throw new UserError(msg('This segment no longer exists.'));
  return segment;
}

export const isLockedInFile = (db: Db, segmentId: number) =>
  sql<number>(db, 'SELECT locked FROM segments WHERE id = ?').pluck().get(segmentId) === LOCKS.file;

/** Call inside `write`. */
export function setLocked(db: Db, segmentId: number, locked: boolean): void {
  sql(db, 'UPDATE segments SET locked = ? WHERE id = ?').run(locked ? LOCKS.user : LOCKS.none, segmentId);
}

export function getUnlockedSegment(db: Db, segmentId: number): StoredSegment {
  const segment = getSegment(db, segmentId);
  if (segment.locked)
    throw new UserError(
      isLockedInFile(db, segmentId)
        ? msg('This segment is locked in its file.')
        : msg('This segment is locked.'),
    );
  return segment;
}

export function neighbour(
  db: Db,
  { documentId, paragraph, position }: StoredSegment,
  side: 'before' | 'after',
) {
  const [comparison, order] = side === 'before' ? ['<', 'DESC'] : ['>', 'ASC'];
  const row = sql<SegmentRow>(
    db,
    `SELECT ${COLUMNS} FROM segments s WHERE document_id = ? AND (paragraph, position) ${comparison} (?, ?)
     ORDER BY paragraph ${order}, position ${order} LIMIT 1`,
  ).get(documentId, paragraph, position);
  return row && toSegment(row);
}

/** Call inside `write`. */
export function addSegment(db: Db, segment: NewSegment): number {
  const {
    documentId,
    lang,
    paragraph,
    position,
    source,
    target = '',
    confirmed = false,
    locked = false,
  } = segment;
  return insert(
    db,
    `INSERT INTO segments (document_id, paragraph, position, source, source_key, target, confirmed, locked, revised, original_source)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[
      documentId,
      paragraph,
      position,
      source,
      languages[lang].key(source),
      target,
      Number(confirmed),
      Number(locked),
      Number(segment.revised ?? false),
      segment.originalSource ?? null,
    ],
  );
}

/** Changes the English, which leaves the segment unconfirmed. Call inside `write`. */
export function setTarget(
  db: Db,
  segmentId: number,
  target: string,
  origin: DraftOrigin | null,
  version?: { kind: VersionKind; author?: string },
): void {
  noteVersion(db, segmentId, { kind: origin?.text === target ? 'offer' : 'draft', target, ...version });
  sql(
    db,
    'UPDATE segments SET confirmed = confirmed AND target = @target, target = @target, origin = @origin WHERE id = @segmentId',
  ).run({
    segmentId,
    target,
    origin: origin && JSON.stringify(origin),
  });
}

/** Call inside `write`. */
export function setConfirmed(db: Db, segmentId: number): void {
  noteVersion(db, segmentId, { kind: 'confirmed' });
  sql(db, 'UPDATE segments SET revised = revised AND confirmed, confirmed = 1 WHERE id = ?').run(segmentId);
}

/** Only a confirmed segment can be revised, and any change of its English takes both away. Call inside `write`. */
export function setRevised(db: Db, segmentId: number, revised: boolean): void {
  const { changes } = sql(
    db,
    'UPDATE segments SET revised = ? WHERE id = ? AND confirmed AND NOT locked',
  ).run(Number(revised), segmentId);
  if (revised && changes > 0) noteVersion(db, segmentId, { kind: 'revised' });
}

/** Where each segment starts in the uncorrected text of its paragraph, by its id. */
export const segmentPositions = (db: Db, documentId: number) =>
  new Map(
    sql<[number, number]>(db, 'SELECT id, position FROM segments WHERE document_id = ?')
      .raw()
      .all(documentId),
  );

/** The repeats of a segment that are empty, or that still hold an earlier offer unedited. */
export const openRepeats = (db: Db, { id, documentId }: StoredSegment) =>
  sql<Pick<Segment, 'id' | 'source'>>(
    db,
    `SELECT id, source FROM segments
     WHERE document_id = @documentId AND source_key = (SELECT source_key FROM segments WHERE id = @id)
       AND NOT confirmed AND NOT locked AND (target = '' OR (origin ->> 'kind' = 'repeat' AND origin ->> 'text' = target))`,
  ).all({ id, documentId });

/** The other segments of its document that have the same source. */
export const repeatsOf = (db: Db, { id, documentId }: StoredSegment): Segment[] =>
  sql<SegmentRow>(
    db,
    `SELECT ${COLUMNS} FROM segments s WHERE document_id = @documentId AND id <> @id
       AND source_key = (SELECT source_key FROM segments WHERE id = @id)`,
  )
    .all({ id, documentId })
    .map(toSegment);

export const repeatGroups = (db: Db, documentId: number): number[][] =>
  sql<string>(
    db,
    `SELECT json_group_array(id ORDER BY paragraph, position) FROM segments WHERE document_id = ?
     GROUP BY source_key HAVING count(*) > 1`,
  )
    .pluck()
    .all(documentId)
    .map((ids) => JSON.parse(ids) as number[]);

export const sourceKeys = (db: Db, documentId: number) =>
  sql<string>(db, 'SELECT source_key FROM segments WHERE document_id = ? ORDER BY paragraph, position')
    .pluck()
    .all(documentId);

/** The first sources of a document whose keys match a GLOB pattern. */
export const sourcesMatching = (db: Db, documentId: number, pattern: string, limit: number) =>
  sql<string>(
    db,
    `SELECT source FROM segments WHERE document_id = ? AND source_key GLOB ?
     ORDER BY paragraph, position LIMIT ${limit}`,
  )
    .pluck()
    .all(documentId, pattern);

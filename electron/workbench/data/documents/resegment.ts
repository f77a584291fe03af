import { filedSource, type Segment } from '../../../../shared/documents.ts';
import type { Action } from '../../../../shared/history.ts';
import { findTags, stripTags } from '../../../../shared/markup.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { languages } from '../../../engine/languages/index.ts';
import { commonEnds } from '../../../engine/revision/common-ends.ts';
import { workingClauses } from '../../../engine/sentences/working-clauses.ts';
import { undoable } from '../../store/history/actions.ts';
import { type Db, sql } from '../../store/db.ts';
import { addSegment, getUnlockedSegment, neighbour, type StoredSegment } from './segments.ts';

/** `filed` is the source as the file has it. */
function rewrite(db: Db, { id, lang }: StoredSegment, source: string, filed: string, target: string): void {
  sql(
    db,
    `UPDATE segments SET source = ?, source_key = ?, original_source = ?, target = ?, confirmed = 0, origin = NULL
     WHERE id = ?`,
  ).run(...[source, languages[lang].key(source), filed === source ? null : filed, target, id]);
}

/** The place in the uncorrected source that answers to one in the source as it reads now. */
export function filedOffset(segment: Segment, offset: number): number {
  const filed = filedSource(segment);
  const { tail } = commonEnds(segment.source, filed);
  const fromEnd = segment.source.length - offset;
  const place = fromEnd <= tail ? filed.length - fromEnd : Math.min(offset, filed.length - tail);
  return Math.min(Math.max(place, Math.min(offset, 1)), filed.length - 1);
}

/** Keeps the file's own source beside the correction. Call inside `write`. */
export function setSource(db: Db, segment: StoredSegment, source: string, isMisread = false): void {
  if (source === segment.source) return;
  rewrite(db, segment, source, filedSource(segment), segment.target);
  sql(db, 'UPDATE segments SET misread = ? WHERE id = ?').run(Number(isMisread), segment.id);
}

/** The segments whose correction is of the reading of a scan, and nothing to tell the client. */
export const misreadSegments = (db: Db, documentId: number) =>
  new Set(
    sql<number>(db, 'SELECT id FROM segments WHERE document_id = ? AND misread').pluck().all(documentId),
  );

const inheritMisreading = (db: Db, from: number, to: number) =>
  sql(db, 'UPDATE segments SET misread = (SELECT misread FROM segments WHERE id = ?) WHERE id = ?').run(
    from,
    to,
  );

/** The English stays with the first part. */
function cutAt(db: Db, segment: StoredSegment, offsets: readonly number[]): void {
  const { documentId, lang, paragraph, position, source, target } = segment;
  const parts = [0, ...offsets].map((start, i) => source.slice(start, offsets[i]));
  const insideTag = findTags(source).some(({ start, end }) => offsets.some((at) => start < at && at < end));
  const filed = filedSource(segment);
  const cuts = [0, ...offsets.map((offset) => filedOffset(segment, offset))];
  const filedParts = cuts.map((start, i) => filed.slice(start, cuts[i + 1]));
  if (
    insideTag ||
    filedParts.includes('') ||
    parts.some((part) => !stripTags(part).trim() || !part.isWellFormed())
  ) {
    throw new UserError(msg('Click inside the source text, where it should be cut, then split.'));
  }
  rewrite(db, segment, parts[0], filedParts[0], target);
  for (let i = 1; i < parts.length; i++) {
    const originalSource = filedParts[i] === parts[i] ? undefined : filedParts[i];
    const added = addSegment(db, {
      documentId,
      lang,
      paragraph,
      position: position + cuts[i],
      source: parts[i],
      originalSource,
    });
    inheritMisreading(db, segment.id, added);
  }
}

const step = (db: Db, label: Message, change: () => void) =>
  undoable(db, { scope: 'documents', label, tables: ['segments'] }, change);

export const splitSegment = (db: Db, segmentId: number, offset: number): Action =>
  step(db, msg('Split a segment'), () => cutAt(db, getUnlockedSegment(db, segmentId), [offset]));

export const splitIntoClauses = (db: Db, segmentId: number): Action =>
  step(db, msg('Split a segment into clauses'), () => {
    const segment = getUnlockedSegment(db, segmentId);
    const offsets = workingClauses(languages[segment.lang], segment.source).map(({ start }) => start);
    if (offsets.length < 2) throw new UserError(msg('This segment has only one clause.'));
    cutAt(db, segment, offsets.slice(1));
  });

/** Gives the id of the segment that has gone. */
function takeInNext(db: Db, segmentId: number): number {
  const segment = getUnlockedSegment(db, segmentId);
  const after = neighbour(db, segment, 'after');
  if (after?.paragraph !== segment.paragraph)
    throw new UserError(
      msg('This segment ends its paragraph. Only segments of one paragraph can be merged.'),
    );
  const next = getUnlockedSegment(db, after.id);
  if (segment.originalSource === undefined) inheritMisreading(db, next.id, segmentId);
  sql(db, 'DELETE FROM segments WHERE id = ?').run(next.id);
  rewrite(
    db,
    segment,
    segment.source + next.source,
    filedSource(segment) + filedSource(next),
    `${segment.target.trim()} ${next.target.trim()}`.trim(),
  );
  return next.id;
}

export const mergeWithNext = (db: Db, segmentId: number): Action =>
  step(db, msg('Merged two segments'), () => takeInNext(db, segmentId));

/** The segments are given in order. */
export const mergeSegments = (db: Db, [first, ...others]: readonly number[]): Action =>
  step(db, msg('Merged {count} segments', { count: others.length + 1 }), () => {
    for (const id of others)
      if (takeInNext(db, first) !== id)
        throw new UserError(msg('Only segments that follow one another can be merged.'));
  });

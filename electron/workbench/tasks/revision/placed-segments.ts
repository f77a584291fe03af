import type { Segment } from '../../../../shared/documents.ts';
import { listSegments, segmentPositions } from '../../data/documents/segments.ts';
import type { SentRow } from '../../data/documents/sent-tables.ts';
import type { Db } from '../../store/db.ts';

export type PlacedSegment = Segment & { position: number };

export function segmentsByParagraph(db: Db, documentId: number): Map<number, PlacedSegment[]> {
  const positions = segmentPositions(db, documentId);
  const placed = listSegments(db, documentId).map((each) => ({ ...each, position: positions.get(each.id)! }));
  return Map.groupBy(placed, ({ paragraph }) => paragraph);
}

/** The least stretch around a sent row that both starts and ends where today's segments do. */
export function stretchAround(rows: readonly SentRow[], index: number, paragraph: readonly PlacedSegment[]) {
  const isInside = (i: number) =>
    rows[i]?.paragraph === rows[index].paragraph &&
    rows[i - 1]?.paragraph === rows[index].paragraph &&
    !paragraph.some(({ position }) => position === rows[i].position);
  let [first, next] = [index, index + 1];
  while (isInside(first)) first--;
  while (isInside(next)) next++;
  const end = rows[next]?.paragraph === rows[index].paragraph ? rows[next].position : Infinity;
  return {
    sent: rows.slice(first, next),
    row: index - first,
    segments: paragraph.filter(({ position }) => rows[first].position <= position && position < end),
  };
}

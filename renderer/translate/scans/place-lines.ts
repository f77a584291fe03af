import { diffArrays } from 'diff';
import type { Segment } from '../../../shared/documents.ts';
import type { ScanLine } from '../../../shared/pictures.ts';
import type { Span } from '../../../shared/text.ts';

/** A line of the scan, with where its text now stands in a segment's source. */
export interface PlacedLine extends Span {
  line: ScanLine;
  /** The unsure characters that still read as they were recognised. */
  unsure: Span[];
}

/**
 * Finds a paragraph's lines in one of its segments. They are found by their text, so splits and merges move the marks
 * along, and a correction takes its mark away.
 */
export function placeLines(
  lines: readonly ScanLine[],
  paragraph: readonly Pick<Segment, 'id' | 'source'>[],
  segmentId: number,
): PlacedLine[] {
  const read = lines.flatMap((line) => line.text.split('').map((unit, at) => ({ unit, line, at })));
  const now = paragraph.flatMap(({ id, source }) => source.split('').map((unit, at) => ({ unit, id, at })));
  const placed = new Map<ScanLine, PlacedLine>();
  let [i, j] = [0, 0];
  for (const { added, removed, count } of diffArrays(
    read.map(({ unit }) => unit),
    now.map(({ unit }) => unit),
  )) {
    for (let n = 0; n < count && !added && !removed; n++) {
      const [{ line, at: offset }, { id, at }] = [read[i + n], now[j + n]];
      if (id !== segmentId) continue;
      const place = placed.get(line) ?? { line, start: at, end: at, unsure: [] };
      place.end = at + 1;
      if (line.unsure.includes(offset)) place.unsure.push({ start: at, end: at + 1 });
      placed.set(line, place);
    }
    if (!added) i += count;
    if (!removed) j += count;
  }
  return [...placed.values()];
}

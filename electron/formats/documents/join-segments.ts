import type { FileSegment } from './content.ts';
import { leadOf, tagsIn } from './inline-codes.ts';

export const isTranslated = ({ target }: FileSegment) => target.trim() !== '';

/** A line break or a tab between two source segments is kept; otherwise English wants a space. */
function gapAfter(segment: FileSegment, next: FileSegment): string {
  const gap = segment.source.slice(segment.source.trimEnd().length) + /^\s*/.exec(next.source)![0];
  if (!isTranslated(segment) && !isTranslated(next)) return gap;
  return gap.replace(/[^\n\t]/g, '') || ' ';
}

/**
 * The English of neighbouring segments as one text. An untranslated one keeps its source, so that no gap hides, and a
 * forgotten lone tag, such as a footnote's, is put at the end of its own segment.
 */
export function joinSegments(segments: readonly FileSegment[]): { english: string; isMended: boolean } {
  const typed = segments.map(({ source, target }) => target.trim() || source.trim());
  const present = new Set(typed.flatMap(tagsIn));
  const forgotten = segments.map(({ source }, i) => {
    // Those that open the paragraph go back to its start instead.
    const lead = i === 0 ? leadOf(source).length : 0;
    return tagsIn(source.slice(lead)).filter((tag) => /^⟦\d+⟧$/.test(tag) && !present.has(tag));
  });
  const parts = segments.map(
    (segment, i) =>
      typed[i] + forgotten[i].join('') + (i + 1 < segments.length ? gapAfter(segment, segments[i + 1]) : ''),
  );
  return { english: parts.join(''), isMended: forgotten.flat().length > 0 };
}

import type { Segment } from './documents.ts';
import { stripTags } from './markup.ts';

/** A document's English as plain text, line for line. An untranslated segment keeps its source, so no gap hides. */
export function englishText(segments: readonly Pick<Segment, 'paragraph' | 'source' | 'target'>[]): string {
  return segments
    .map(({ paragraph, source, target }, i) => {
      const gap = i === 0 ? '' : '\n'.repeat(Math.min(2, paragraph - segments[i - 1].paragraph)) || ' ';
      return gap + stripTags(target.trim() || source).trim();
    })
    .join('');
}

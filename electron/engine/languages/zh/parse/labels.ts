// Headings, titles, cells of tables and lists of signs name a thing without introducing it.
import { mapNouns, type Phrase } from '../../common/tree.ts';
import { SUBJECT_MATTER } from './base/word-classes.ts';
import type { Opening, PlacedChunk } from './expectation.ts';

/** Whether a noun phrase is all that its segment says: 拉伸强度, or 3、电机； */
export function isBareName(chunks: readonly PlacedChunk[], chunk: PlacedChunk, opening: Opening): boolean {
  const { reading, label, mark, text } = chunk;
  if (reading.determined || /^(?:所述|该|一)/.test(text)) return false;
  const previous = chunks[chunks.indexOf(chunk) - 1] as PlacedChunk | undefined;
  const isNumbered = label
    ? /^\d+[a-z]?,/.test(label.text)
    : previous?.mark === ':' && /^\d+[a-z]?$/.test(previous.text);
  if (isNumbered) return !reading.signed && !reading.modified && chunks.every(({ kind }) => kind === 'X');
  const isTitle = !reading.items || SUBJECT_MATTER.test(reading.key) || text.includes('其');
  return chunks.length === 1 && mark === '' && opening === 'fresh' && isTitle && !reading.signed;
}

export const withoutArticles = (phrase: Phrase): Phrase =>
  phrase.kind === 'sequence'
    ? { ...phrase, parts: phrase.parts.with(0, withoutArticles(phrase.parts[0])) }
    : mapNouns(phrase, (noun) => ({ ...noun, article: 'none' }));

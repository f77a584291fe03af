import type { Span } from '../../../shared/text.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { splitSource } from './split.ts';

/** A shorter piece, such as 其中， or an item of a list, is no work by itself. */
const SHORTEST = 10;

/** The clauses that a translator takes one at a time. Together they are the whole text. */
export function workingClauses(language: SourceLanguage, source: string): Span[] {
  const starts = [0];
  for (const { start } of splitSource(language, source, 'clause'))
    if (start - starts.at(-1)! >= SHORTEST) starts.push(start);
  return starts.map((start, i) => ({ start, end: starts[i + 1] ?? source.length }));
}

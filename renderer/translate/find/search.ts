import { create } from 'zustand';
import type { Segment } from '../../../shared/documents.ts';
import { findTags } from '../../../shared/markup.ts';
import { overlaps, type Span } from '../../../shared/text.ts';

export interface Hit extends Span {
  index: number;
  side: 'source' | 'target';
}

/** `opened` counts the requests to search, and is 0 while the find bar is closed. */
export const useSearch = create<{ opened: number; query: string; current?: Hit }>(() => ({
  opened: 0,
  query: '',
}));

/** Case and width do not matter. Each character folds to one, so places in the folded text are places in the text. */
const fold = (text: string) =>
  text.replace(/[A-Z！-～]/g, (character) => character.normalize('NFKC').toLowerCase());

/** The places of `query` in a text, outside its inline tags. */
export function findIn(text: string, query: string): Span[] {
  if (!query) return [];
  const [folded, wanted] = [fold(text), fold(query)];
  const spans: Span[] = [];
  for (let start = folded.indexOf(wanted); start >= 0; start = folded.indexOf(wanted, start + wanted.length))
    spans.push({ start, end: start + wanted.length });
  return spans.filter((span) => !findTags(text).some((tag) => overlaps(tag, span)));
}

export const findInDocument = (segments: readonly Segment[], query: string): Hit[] =>
  segments.flatMap((segment, index) =>
    (['source', 'target'] as const).flatMap((side) =>
      findIn(segment[side], query).map((span) => ({ ...span, index, side })),
    ),
  );

export const replaceSpans = (text: string, spans: readonly Span[], replacement: string) =>
  spans.reduceRight(
    (result, { start, end }) => result.slice(0, start) + replacement + result.slice(end),
    text,
  );

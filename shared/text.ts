import * as z from 'zod';

export const SOURCE_LANGS = ['zh', 'ja'] as const;
export const MAX_SEGMENT_LENGTH = 50_000;
export const sourceLangSchema = z.enum(SOURCE_LANGS);
export type SourceLang = (typeof SOURCE_LANGS)[number];

/** UTF-16 offsets into a string; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export const textAt = (text: string, { start, end }: Span) => text.slice(start, end);
export const overlaps = (a: Span, b: Span) => a.start < b.end && b.start < a.end;
export const contains = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;

/** A stretch of source text and the English that translates it. */
export interface AlignedSpans {
  source: Span;
  target: Span;
  /** The chance, from 0 to 1, that the two belong together. */
  confidence: number;
}

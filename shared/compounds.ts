import type { SourceLang, Span } from './text.ts';

/** `characters` finds the source's words while it links them; `words` is the paper's method, on the segmenter's words. */
export const SPLIT_METHODS = ['characters', 'words'] as const;
export type SplitMethod = (typeof SPLIT_METHODS)[number];

/** A stretch of a compound's source, and the English words that translate it. */
export interface Constituent {
  source: Span;
  target: Span;
}

export interface CompoundConstituents {
  source: string;
  target: string;
  /** In source order. One part alone means that the compound does not come apart. */
  parts: Constituent[];
  corrected: boolean;
  /** What a part is made of: the source's characters and the English words. */
  sourceUnits: Span[];
  targetUnits: Span[];
}

/** One translation of a word, as a part of compounds. */
export interface WordTranslation {
  lang: SourceLang;
  displayLang: string;
  source: string;
  target: string;
  count: number;
  probability: number;
}

export interface CompoundExample {
  source: string;
  target: string;
  part: Constituent;
}

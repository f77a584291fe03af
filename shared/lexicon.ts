import type { SourceLang } from './text.ts';

export const TERM_USAGES = ['preferred', 'admitted', 'forbidden'] as const;
export type TermUsage = (typeof TERM_USAGES)[number];
export type TermLang = SourceLang | 'en';

export interface TermRecord {
  lang: TermLang;
  text: string;
  usage: TermUsage;
  abbreviation?: boolean;
}

/** One concept with its terms in each language, as files and screens exchange it. */
export interface EntryRecord {
  terms: TermRecord[];
  partOfSpeech?: string;
  definition?: string;
  note?: string;
  /** IPC codes or the user's own labels. */
  domains?: string[];
  /** The glossary row as it was written, before its notation was read. */
  raw?: string;
  /** The lists of terms that `raw` can be read as, where it has more than one reading. */
  readings?: TermRecord[][];
}

import type { Span } from './text.ts';

export const PAIR_STATUSES = ['candidate', 'approved', 'rejected'] as const;
export type PairStatus = (typeof PAIR_STATUSES)[number];

/** Where a suggested translation comes from. */
export type TermOrigin =
  'document' | 'approved' | 'glossary' | 'learned' | 'starter' | 'composed' | 'dictionary';

export interface TermOption {
  target: string;
  origin: TermOrigin;
  /** How often the workspace's memory has the pair. */
  frequency: number;
  /** The name of the user's dictionary that holds it. */
  dictionary?: string;
}

/** A term in a source segment, with its translations, best first. */
export interface TermHit extends Span {
  source: string;
  options: TermOption[];
}

/** A source term and the words of the English that translate it. */
export interface TermLink {
  source: Span;
  target: Span;
}

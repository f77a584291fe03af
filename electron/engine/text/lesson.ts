import type { SourceLang } from '../../../shared/text.ts';
import type { Token } from './token.ts';

/** The indexes of a source token and of an English token that translates it. */
export type WordLink = readonly [source: number, target: number];

/** Aligned clauses of a unit. Token spans are offsets into the unit's own text. */
export interface ClausePair {
  source: Token[];
  target: Token[];
  links: WordLink[];
  confidence: number;
}

/** A unit of the memory, analysed once for all that learn from it. */
export interface Lesson {
  id: number;
  source: string;
  target: string;
  isTitle: boolean;
  clauses: ClausePair[];
}

/** The lessons of one patent or document, in order; reference signs mean the same throughout. */
export interface Work {
  /** The patent's id, minus the document's id, or 0 for a unit that stands alone. */
  id: number;
  lang: SourceLang;
  domains: string[];
  lessons: Lesson[];
}

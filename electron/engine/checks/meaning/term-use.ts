import type { Span } from '../../../../shared/text.ts';

/** A name of the source at one place, with the name that the English has there. */
export interface TermUse {
  source: Span;
  target: Span;
  term: string;
  termKey: string;
  name: string;
  /** The stems of the name's words. */
  stems: string[];
  /** Whether the source marks it as a part, by a sign or by 所述 or 前記. */
  isPart: boolean;
  /** The sign that both stand before. */
  sign?: string;
  /** Whether both are whole noun phrases, and the English one has its article. */
  isWhole: boolean;
  /** How much of the two is tied together, from 0 to 1. */
  support: number;
  /** Whether most words of the term have a translation in the name. */
  isTied: boolean;
  /** How far the words around them translate each other, from 0 to 1. */
  placed: number;
  /** Whether it was found as another use's name with one word changed. */
  isVariant?: boolean;
}

import type { TermHit } from './terms.ts';

/** A term in a segment, with what the Translate screen shows besides. */
export interface FoundTerm extends TermHit {
  /** The reference signs that follow it. */
  signs: string[];
  /** The user's own terms inside it. */
  within: TermHit[];
}

import type { TermHit, TermOption } from './terms.ts';

/** A term in a segment, with what the Translate screen shows besides. */
export interface FoundTerm extends TermHit {
  /** The reference signs that follow it. */
  signs: string[];
  /** The user's own terms inside it. */
  within: TermHit[];
  /** Where its English is only composed: its words that are known by themselves. */
  words: TermHit[];
}

/** A row of a document's parts list. */
export interface Part {
  sign: string;
  source: string;
  /** Best first: the first is what the document is offered. */
  options: TermOption[];
  settled: boolean;
  /** What the English calls this sign so far, commonest first. */
  used: string[];
  segmentIds: number[];
}

/** A segment's English before and after a part's new name is put in. */
export interface Renaming {
  segmentId: number;
  before: string;
  after: string;
}

import type { Message } from './message.ts';
import type { Span } from './text.ts';

/** The words that a comment is about, and where they started when it was written. */
export interface Quote {
  side: 'source' | 'target';
  text: string;
  start: number;
}

export interface SegmentComment {
  id: number;
  segmentId: number;
  quote: Quote | null;
  text: string;
  /** It goes into the notes for the client. */
  forClient: boolean;
  resolved: boolean;
  author: string;
  at: string;
}

/** Where the quoted words are now: of several places, the nearest to the old one. */
export function findQuote(text: string, quote: Quote): Span | undefined {
  const [start] = [text.lastIndexOf(quote.text, quote.start), text.indexOf(quote.text, quote.start)]
    .filter((place) => place >= 0)
    .sort((a, b) => Math.abs(a - quote.start) - Math.abs(b - quote.start)) as (number | undefined)[];
  return start === undefined ? undefined : { start, end: start + quote.text.length };
}

/** `found` is English that came with the file, or by a split, a merge or an undo: it has no author and no time. */
export type VersionKind = 'found' | 'draft' | 'offer' | 'returned' | 'restored' | 'confirmed' | 'revised';

export interface SegmentVersion {
  id: number;
  target: string;
  kind: VersionKind;
  author: string;
  at: string | null;
}

/** A row that came back changed in a bilingual table. */
export interface ReturnedEdit {
  id: number;
  author: string;
  /** What accepting it would do now. A row that has been split since may change several segments. */
  changes: { segmentId: number; from: string; to: string }[];
  /** The same words were changed here too, and accepting gives that up. */
  conflicts: boolean;
  /** It cannot be accepted until its segment is unlocked. */
  locked: boolean;
}

/** What accepting all takes. */
export const isStraightforward = ({ conflicts, locked }: ReturnedEdit) => !conflicts && !locked;

export interface ReturnedTable {
  documentId: number;
  /** How many are new: a table that is brought in twice adds nothing. */
  edits: number;
  comments: number;
  notes: Message[];
}

import type { Span } from './text.ts';

export type MatchKind = 'context' | 'exact' | 'repaired' | 'fuzzy' | 'template' | 'assembled';

export interface Match {
  kind: MatchKind;
  /** 0 to 101. */
  score: number;
  /** The source that the memory holds. */
  source: string;
  /** The English with its slots filled; a slot that could not be filled is marked by `openSlot`. */
  target: string;
  /** Where `source` differs from the segment asked about. */
  sourceChanges: Span[];
  /** Where the segment asked about differs from `source`. */
  queryChanges: Span[];
  /** The parts of `target` that were replaced. */
  filledSlots: Span[];
  /** The document or file that the unit came from. */
  origin?: string;
  /** Set when the unit comes from an alignment that may be wrong. */
  doubtful?: boolean;
  /** How many times the memory shows this wording. */
  uses?: number;
  unitId?: number;
}

import type { Action } from './history.ts';
import type { Span } from './text.ts';

export type MatchKind = 'context' | 'exact' | 'repaired' | 'fuzzy' | 'template' | 'assembled';

export interface Match {
  kind: MatchKind;
  /** 0 to 101. An assembled draft is no match with the memory, and has 0. */
  score: number;
  /** The source that the memory holds. */
  source: string;
  /** The English with its slots filled; a slot that could not be filled is marked by `openSlot`. */
  target: string;
  /** The English that the memory holds, where a repair has changed it. */
  storedTarget?: string;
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
  /** Of an assembled draft: the chance, from 0 to 1, that at least half of its words can stay. */
  confidence?: number;
  /** The words of `target` that are only guessed. */
  guesses?: Span[];
  /** The points that the document's client takes off for the unit's memory, which is then named. */
  penalty?: number;
  memory?: string;
}

/** A draft with less confidence is offered, but never pre-translated. */
export const CONFIDENCE_BAR = 0.6;

export const isPoorDraft = ({ kind, confidence = 0 }: Match) =>
  kind === 'assembled' && confidence < CONFIDENCE_BAR;

export type Side = 'source' | 'target';

/** A unit as the concordance lists it. */
export interface FoundUnit {
  id: number;
  memoryId: number;
  /** The BCP 47 tag that picks its fonts. */
  displayLang: string;
  source: string;
  target: string;
  origin: string | null;
  doubtful: boolean;
  author: string;
  updatedAt: string;
  /** Where each side has the query. */
  found: Record<Side, Span[]>;
}

export interface UnitPage {
  /** Newest first. */
  units: FoundUnit[];
  /** The `before` that asks for the next page, if there may be one. */
  next: number | null;
}

/** The words of a unit that translate the query. */
export type Counterparts = Record<Side, Span[]>;

export interface Pretranslation {
  /** Null when nothing was filled. */
  action: Action | null;
  matched: number;
  assembled: number;
  /** Only where a model was named. */
  byModel?: number;
  /** Segments that stay empty. */
  left: number;
}

export const BANDS = [
  'locked',
  'context',
  'repeat',
  'exact',
  '95-99',
  '85-94',
  '75-84',
  '50-74',
  'new',
] as const;
export type Band = (typeof BANDS)[number];

export interface BandCount {
  band: Band;
  segments: number;
  /** Of the source, without spaces and inline tags. */
  characters: number;
}

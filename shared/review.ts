import * as z from 'zod';
import {
  type Evidence,
  MINING_METHODS,
  type MiningMethod,
  NOVELTIES,
  type Novelty,
  SCORE_NAMES,
  type Scores,
} from './mining.ts';
import { PAIR_STATUSES, type PairStatus } from './terms.ts';
import { type SourceLang, sourceLangSchema, type Span } from './text.ts';

/** What is left out does not filter. */
export const queueFilterSchema = z
  .object({
    lang: sourceLangSchema,
    status: z.enum(PAIR_STATUSES),
    method: z.enum(MINING_METHODS),
    /** Without it, a known pair is listed only if a reference sign found it or someone decided on it. */
    novelty: z.enum(NOVELTIES),
    /** An IPC code or its start, or the name of a domain. */
    domain: z.string().trim().max(200),
    leastFrequency: z.int().min(0),
    /** Found in either term. */
    text: z.string().trim().max(500),
  })
  .partial();
export type QueueFilter = z.infer<typeof queueFilterSchema>;

export const queueOrderSchema = z.enum([...SCORE_NAMES, 'frequency', 'worth']);
export type QueueOrder = z.infer<typeof queueOrderSchema>;

export const queueViewSchema = z.object({ filter: queueFilterSchema, by: queueOrderSchema });
export type QueueView = z.infer<typeof queueViewSchema>;

export interface Candidate {
  id: number;
  lang: SourceLang;
  /** The BCP 47 tag that picks the right fonts for its source term. */
  displayLang: string;
  source: string;
  target: string;
  status: PairStatus;
  novelty: Novelty;
  /** Sentences. */
  frequency: number;
  patents: number;
  methods: MiningMethod[];
  /** The commonest first. */
  domains: string[];
  scores: Scores;
  decidedBy: string | null;
  decidedAt: string | null;
  reason: string | null;
  /** In the order by worth only: what a decision is worth, and how often the open documents have the source term. */
  worth?: number;
  uses?: number;
}

export interface QueueSummary {
  total: number;
  /** Whether the workspace has any pair at all. */
  hasPairs: boolean;
  domains: string[];
  /** Mining has gone on since the queue was listed. */
  isOutdated: boolean;
  /** Decisions or the lexicon have changed since all pairs were ranked. */
  canRerank: boolean;
  /** The steps that the confidence has not yet learned from. */
  newDecisions: number;
}

export type Rival = Pick<Candidate, 'id' | 'source' | 'target' | 'status' | 'frequency' | 'reason'> & {
  confidence: number;
};

export interface CandidateDetail {
  evidence: Evidence[];
  /** What a pair from outside the memory was found in. */
  examples: string[];
  /** Other translations of the source term. */
  rivals: Rival[];
  /** The undecided pairs that differ from it only by an ordinal. */
  family: Pick<Candidate, 'id' | 'source' | 'target'>[];
  /** Approved terms that translate the source term otherwise; `dictionary` names a glossary that is not the user's own. */
  conflicts: { target: string; dictionary?: string }[];
  /** A glossary forbids this English. */
  isForbidden: boolean;
}

/** The words of a sentence pair, between which a term's boundary can move, and the signs that it steps over. */
export interface SentenceWords extends Record<'source' | 'target', Span[]> {
  signs: Record<'source' | 'target', Span[]>;
}

export const CONFIDENCE_STEPS = 100;

/** For each step of confidence, from 0 upwards: the pairs decided one by one, and those that wait. */
export type Calibration = Record<PairStatus, number>[];

export const bulkDecisionSchema = z.object({
  filter: queueFilterSchema,
  status: z.enum(['approved', 'rejected']),
  /** In steps of confidence. `above` includes the threshold. */
  threshold: z.int().min(0).max(CONFIDENCE_STEPS),
  side: z.enum(['above', 'below']),
});
export type BulkDecision = z.infer<typeof bulkDecisionSchema>;

export const LONGEST_REASON = 500;
export const reasonSchema = z.string().trim().max(LONGEST_REASON);

export const selectionDecisionSchema = z.object({
  pairIds: z.array(z.int().positive()).min(1),
  status: z.enum(['approved', 'rejected']),
  reason: reasonSchema.optional(),
});
export type SelectionDecision = z.infer<typeof selectionDecisionSchema>;

/** The most pairs that the screen exports to one sheet, which is built in memory. */
export const SHEET_ROWS = 20_000;

export interface SheetReport {
  accepted: number;
  rejected: number;
  /** Not marked, or decided the same way already. */
  unchanged: number;
}

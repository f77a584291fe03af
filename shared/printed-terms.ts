import type { Novelty, Scores } from './mining.ts';
import type { SourceLang } from './text.ts';

/** The term methods that run as their papers print them: Tseng's precision pass, and Takahashi's rule for signs. */
export const PRINTED_METHODS = ['repeats', 'signs'] as const;
export type PrintedMethod = (typeof PRINTED_METHODS)[number];

export const PAPER_SCORES = ['em', 'lr', 'fc', 'dice', 'cc', 'mi'] as const;
export type PaperScores = Omit<Scores, 'combined'>;

export interface CountedPair {
  source: string;
  target: string;
  frequency: number;
}

/** `frequency` is the paper's f11, and the other two counts its Fc and Fe. */
export interface RepeatPair extends CountedPair {
  lang: SourceLang;
  sourceFrequency: number;
  targetFrequency: number;
  scores: PaperScores;
  novelty: Novelty;
}

/** As in Table 4 of Tseng et al. */
export interface PassCounts {
  patents: number;
  /** Patents that lack a title on either side. */
  untitled: number;
  /** Titles and clauses that gave no pair, and that gave some; the second is the paper's N. */
  barren: number;
  fruitful: number;
  generated: number;
  unique: number;
}

/** How many of the best pairs, by each score, the screen is sent. */
export const PRINTED_ROWS = 200;

export interface PrintedTerms {
  pairs: (CountedPair & Partial<RepeatPair>)[];
  patents: number;
  unique: number;
}

/** Best first; ties break on co-occurrence, as in the paper. */
export const rankPairs = <Pair extends CountedPair & { scores?: PaperScores }>(
  pairs: readonly Pair[],
  by: keyof PaperScores,
) => pairs.toSorted((a, b) => (b.scores?.[by] ?? 0) - (a.scores?.[by] ?? 0) || b.frequency - a.frequency);

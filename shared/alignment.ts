import * as z from 'zod';
import type { Message } from './message.ts';
import type { SourceLang } from './text.ts';

/** An alignment with less confidence than this is shown as doubtful, on the Align screen and in the memory. */
export const DOUBTFUL_BELOW = 0.9;

/** Ours, then the papers' own: Champollion's similarity, the same as Jiang et al. print it, and pairing by numerals alone. */
export const ALIGNMENT_METHODS = ['combined', 'champollion', 'jiang', 'numerals'] as const;
export type AlignmentMethod = (typeof ALIGNMENT_METHODS)[number];

export const SIDES = ['source', 'target'] as const;
export type SideName = (typeof SIDES)[number];

const sentencesSchema = z.array(z.string().min(1));

/** A bead as the Align screen has it. With one side empty, it is an omission. */
const rowSchema = z.object({
  source: sentencesSchema,
  target: sentencesSchema,
  /** Null once the user has changed which sentences it has. */
  confidence: z.number().min(0).max(1).nullable(),
  /** The user vouches for it, and realigning leaves it alone. */
  pinned: z.boolean(),
});
export type AlignmentRow = z.infer<typeof rowSchema>;

/** Every edit replaces some rows by others, and is undone by swapping the two. */
export const spliceSchema = z.object({
  at: z.int().nonnegative(),
  removed: z.array(rowSchema),
  inserted: z.array(rowSchema),
});
export type Splice = z.infer<typeof spliceSchema>;

export const reversed = ({ at, removed, inserted }: Splice): Splice => ({
  at,
  removed: inserted,
  inserted: removed,
});

export const spliced = (rows: readonly AlignmentRow[], { at, removed, inserted }: Splice) =>
  rows.slice(0, at).concat(inserted, rows.slice(at + removed.length));

export const isPaired = ({ source, target }: Record<SideName, readonly unknown[]>) =>
  source.length > 0 && target.length > 0;

export const confidenceOf = ({ pinned, confidence }: AlignmentRow) => (pinned ? 1 : (confidence ?? 0));
export const isDoubtful = (row: AlignmentRow) => confidenceOf(row) < DOUBTFUL_BELOW;

export const SENTENCE_GAPS = { source: '', target: ' ' };

export const rowTexts = ({ source, target }: AlignmentRow) => ({
  source: source.join(SENTENCE_GAPS.source),
  target: target.join(SENTENCE_GAPS.target),
});

export const countRows = (rows: readonly AlignmentRow[]) => ({
  pairs: rows.filter(isPaired).length,
  doubtful: rows.filter(isDoubtful).length,
});

export interface AlignmentSummary {
  id: number;
  name: string;
  sourceFile: string;
  targetFile: string;
  lang: SourceLang;
  displayLang: string;
  pairs: number;
  doubtful: number;
  /** Counts the changes, so that two windows cannot overwrite each other. */
  revision: number;
  /** The revision that is in the memory, if any. */
  committedRevision: number | null;
  updatedAt: string;
}

export interface OpenAlignment {
  summary: AlignmentSummary;
  /** What was left out when the files were read. */
  notes: Message[];
  rows: AlignmentRow[];
  /** The edits that undo would take back and that redo would make again, the next one last. */
  done: Splice[];
  undone: Splice[];
}

export interface AlignmentReport {
  alignments: AlignmentSummary[];
  /** Why each of the other files was not aligned. */
  skipped: Message[];
}

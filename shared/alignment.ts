/** An alignment with less confidence than this is shown as doubtful, on the Align screen and in the memory. */
export const DOUBTFUL_BELOW = 0.8;

/** Ours, then the papers' own: Champollion's similarity, and pairing by numerals alone. */
export const ALIGNMENT_METHODS = ['combined', 'champollion', 'numerals'] as const;
export type AlignmentMethod = (typeof ALIGNMENT_METHODS)[number];

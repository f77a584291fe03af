/** An alignment with less confidence than this is shown as doubtful, on the Align screen and in the memory. */
export const DOUBTFUL_BELOW = 0.8;

/** How a language numbers its claims and refers to them. */
export interface ClaimWording {
  /** A pattern for "claim" in a heading, as it is written before folding. */
  headingWord: string;
  /** The number that opens a claim, as its first group that matched. */
  number: RegExp;
  /** The claims that a claim depends on, as its first group that matched. */
  reference: RegExp;
  /** A pattern for the "to" of "claims 1 to 3". */
  rangeWords: string;
}

/** A source language's patterns are for folded text. */
export interface ClaimProfile extends ClaimWording {
  /** How an independent claim goes on after its number. */
  opening: RegExp;
}

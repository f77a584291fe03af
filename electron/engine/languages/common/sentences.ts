export interface SentenceProfile {
  /** Marks that end a sentence. */
  sentenceEnds: readonly string[];
  /** Marks that end a clause. */
  clauseEnds: readonly string[];
  /** A clause that only leads into the next, and is not cut from it. */
  leadIn: RegExp;
  /** The mark between the items of a list, where English has a comma, if the language has one. */
  listMark?: string;
  /** Letters of English for one character of the source, until the text itself says better. */
  expansion: number;
  /** Digits that English spells out, as "first" or "two". */
  spelledOutNumeral: RegExp;
}

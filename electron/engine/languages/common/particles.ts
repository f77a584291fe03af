/** All words are folded keys. */
export interface Particles {
  /** What stands between a whole and its part. */
  possessive: string;
  /** All that ties a modifier to its noun, the possessive too. */
  linkers: readonly string[];
  /** The characters that deny what follows them in a term. */
  negators: readonly string[];
  /** What belongs to the ordinal before it, as in 第1の電極. */
  afterOrdinal?: string;
}

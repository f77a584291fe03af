/** All words are folded keys. */
export interface MatchingProfile {
  /** What stands between the names of a list, with its English. */
  listJoiners: ReadonlyMap<string, 'and' | 'or' | 'and/or'>;
  /** Words for a region of the part before them, with their English. */
  regions: ReadonlyMap<string, string>;
  /** Particles that the segmenter cuts off a verb, and that no name starts or ends with. */
  verbParticles: readonly string[];
  /** The marks between clauses, with their English. */
  clauseMarks: ReadonlyMap<string, string>;
  /** Words after which a comma may stand or not, and ends no clause. */
  idleCommaAfter: readonly string[];
  /** Words that open a clause without changing the rest of it, with their English. */
  connectives: ReadonlyMap<string, string>;
  figureWords: readonly string[];
}

export const CLAUSE_MARKS: [string, string][] = [
  [',', ', '],
  [';', '; '],
  [':', ': '],
  ['。 .', '. '],
  ['!', '! '],
  ['?', '? '],
  ['【', '['],
  ['】', '] '],
];

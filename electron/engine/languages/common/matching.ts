/** What a word before a name becomes in English. */
export interface Determiner {
  english: string;
  plural: boolean;
}

/** All words are folded keys. */
export interface MatchingProfile {
  determiners: ReadonlyMap<string, Determiner>;
  /** What stands between the names of a list, with its English. */
  listJoiners: ReadonlyMap<string, 'and' | 'or' | 'and/or'>;
  /** What stands between a whole and its part. */
  possessive: string;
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

export const one = (english: string): Determiner => ({ english, plural: false });
export const many = (english: string): Determiner => ({ english, plural: true });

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

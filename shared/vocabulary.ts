/** The files of the starter vocabulary. The first two serve every field. */
export const FIELDS = [
  'general',
  'verbs',
  'mechanics',
  'electronics',
  'computing',
  'optics',
  'chemistry',
  'medicine',
  'vehicles',
  'building',
] as const;
export type Field = (typeof FIELDS)[number];

/** Mainland Chinese, Taiwanese Chinese and Japanese: each has its own words. */
export const SCRIPTS = ['zh-Hans', 'zh-Hant', 'ja'] as const;
export type Script = (typeof SCRIPTS)[number];

export type WordClass = 'noun' | 'verb' | 'adjective' | 'adverb' | 'phrase' | 'suffix' | 'prefix';

/** How the English verb or adjective takes its arguments. */
export interface Frame {
  transitive: boolean;
  intransitive: boolean;
  /** It usually describes a state, and is passive in English: "is disposed". */
  state: boolean;
  /** The preposition for 与 X or Xと. */
  with?: string;
  /** The preposition for 于, 在 or 到 X, or Xに. */
  at?: string;
  /** The preposition that English needs before the object. */
  obj?: string;
  /** Its object is followed by "to" and a verb. */
  infinitive: boolean;
  gerund: boolean;
  /** Its object is followed by "from" and a gerund. */
  fromGerund: boolean;
  /** It takes a clause with "that". */
  clause: boolean;
}

/** A concept of the starter vocabulary, as it is browsed. */
export interface StarterEntry {
  /** Its place in this release's vocabulary. */
  id: number;
  field: Field;
  pos: WordClass;
  forms: Record<Script, string[]>;
  english: string[];
  /** The English that the user has rejected for one of its forms. */
  rejected: string[];
}

export interface StarterPage {
  enabled: boolean;
  /** How many concepts fit the search. */
  total: number;
  entries: StarterEntry[];
}

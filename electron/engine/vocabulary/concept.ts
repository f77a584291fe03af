import type { Field, Script, WordClass } from '../../../shared/vocabulary.ts';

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

export interface Form {
  text: string;
  /** The word more often means something else in patents. */
  isRare: boolean;
}

/** One line of the vocabulary. In every list the commonest comes first. */
export interface Concept {
  field: Field;
  pos: WordClass;
  /** A noun with no plural and no "a". */
  isMass: boolean;
  /** Japanese verbs are in their dictionary form, and する nouns have no する. */
  forms: Record<Script, Form[]>;
  /** Taiwan has the mainland's words, so its forms are left in Simplified characters. */
  isSameInTaiwan: boolean;
  /** Singular, or the bare verb. Never empty. */
  english: string[];
  /** A verb or adjective as a head noun: "connection". */
  noun: string[];
  /** Before another noun, where that differs from `english`: "connecting". */
  modifier: string[];
  frame?: Frame;
}

/** An invented sentence, in each office's style. */
export type StarterSentence = Record<Script | 'en', string>;

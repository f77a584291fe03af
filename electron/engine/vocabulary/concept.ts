import type { Field, Frame, Script, WordClass } from '../../../shared/vocabulary.ts';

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

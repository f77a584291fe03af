import type { Span } from '../../../shared/text.ts';

export type PartOfSpeech =
  | 'noun'
  | 'verb'
  | 'adjective'
  | 'adverb'
  /** A prefix or suffix. */
  | 'affix'
  /** A particle, article, preposition, pronoun, conjunction or auxiliary. */
  | 'function'
  | 'number'
  | 'punctuation';

/** A word, number or mark. Its span is in the original text; spaces and inline tags make no tokens. */
export interface Token extends Span {
  /** As written. */
  text: string;
  /** Folded. */
  key: string;
  /** The dictionary form of `key`. */
  lemma: string;
  pos: PartOfSpeech;
  /** Japanese only: how it is spoken, in katakana. */
  kana?: string;
}

/** A run of Latin letters and digits in folded text, kept whole: led, 10a, 0.5, 12', d_{max}. */
export const LATIN_RUN = /[a-z0-9]+(?:\.\d+)*(?:(?<=\d[a-z]?)'+(?![a-z]))?(?:[_^]\{[^{}]{1,20}\}[a-z0-9]*)*/;

export const latinPartOfSpeech = (run: string): PartOfSpeech => (/^\d/.test(run) ? 'number' : 'noun');

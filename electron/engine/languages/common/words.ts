import type { Token } from '../../text/token.ts';

export interface WordProfile {
  /** English for the marks and grammar words that the bundled dictionary lacks or only describes. */
  grammarGlosses(key: string): readonly string[];
  /** Whether English would write `word` as part of its `neighbour`, which stands before or after it. */
  leansOn?: (word: Token, neighbour: Token, side: 'before' | 'after') => boolean;
  /** A postposition at the end of a token, which is no part of the term (管内). */
  locative?: RegExp;
  /** Into how many tokens the segmenter may have cut a word of the bundled dictionary. */
  longestCutEntry: number;
  /** How often the next word's partner stands three words back, two back, … three on, before any is learned. */
  jumps: readonly number[];
}

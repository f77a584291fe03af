import type { SourceLang } from '../../../../shared/text.ts';

/** All words and patterns are for folded text. */
export interface DraftingProfile {
  /** After a letter, these make "U-shaped". */
  shapes: readonly string[];
  /** Before a word, these make "non-", and must never be left out. */
  negations: readonly string[];
  /** Words that make what stands before them a purpose: 車両用 is "for a vehicle". */
  purposes: readonly string[];
  /** Endings that only make a word describe the next, and need no English: 性 in 湿性涂层. */
  describers: readonly string[];
  /** Numerals as they stand before the name of a chemical group. */
  multipliers: ReadonlyMap<string, string>;
  /** After a verb, these name the thing that does it. */
  agents: readonly string[];
  /** The lemmas that make a verb of the noun before them. */
  verbMakers: readonly string[];
  /** The language whose learned words stand in for a word that this one has not shown yet. */
  borrowsFrom?: SourceLang;
  /** Matches at the start of a text the script in which English words are written by their sound. */
  borrowedWords?: RegExp;
  /** Suffixes that make a modifier of the noun before them, with what English adds, likeliest first. */
  modifierEndings?: ReadonlyMap<string, readonly string[]>;
}

/** The English that a borrowed word may stand for. */
export interface SoundGuess {
  english: string;
  probability: number;
}

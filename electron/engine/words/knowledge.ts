import type { Token } from '../text/token.ts';

/** The tokens of a source text and of its English. */
export interface TokenPair {
  source: readonly Token[];
  target: readonly Token[];
}

/** What the user has said of a source term, as English keys. */
export interface UserTerms {
  approved: readonly string[];
  listed: readonly string[];
  barred: ReadonlySet<string>;
}

/** What the aligners may look up, all by folded key. */
export interface WordKnowledge {
  /** The bundled dictionary's English. */
  glosses(key: string): readonly string[];
  /** English that the word's synonyms have, likeliest first. */
  synonymGlosses(key: string): readonly string[];
  userTerms(key: string): UserTerms;
  /** Whether the user has a term that starts so. */
  startsUserTerm(prefix: string): boolean;
}

/** Tokens from `start` up to, but without, `end`. */
export interface Run {
  start: number;
  end: number;
}

/** Source tokens and English tokens that belong together as wholes. */
export interface Block {
  source: Run;
  target: Run;
}

export const inRun = ({ start, end }: Run, index: number) => index >= start && index < end;

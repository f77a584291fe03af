import type { Token } from '../text/token.ts';

/** The tokens of a source text and of its English. */
export interface TokenPair {
  source: readonly Token[];
  target: readonly Token[];
}

/** The dictionary that ships with Duiyi, by folded key. It never changes, so what is made of it is kept. */
export interface BundledWords {
  glosses(key: string): readonly string[];
  /** As keys that `glosses` knows. */
  synonyms(key: string): readonly string[];
}

/** What the user has said of a source term, as English keys. */
export interface UserTerms {
  approved: readonly string[];
  listed: readonly string[];
  barred: ReadonlySet<string>;
}

/** What the aligners may look up, all by folded key. */
export interface WordKnowledge {
  bundled: BundledWords;
  userTerms(key: string): UserTerms;
  /** Whether the user has a term that starts so. */
  startsUserTerm(prefix: string): boolean;
  /** English by way of the user's thesaurus and accepted senses. */
  userSynonymGlosses(key: string): readonly string[];
  /** English that a first pass found left over with the word. */
  leftoverGlosses?(key: string): readonly string[];
}

/** The steps that can be left out, to measure what each adds. */
export const WORD_STEPS = ['lemmas', 'synonyms', 'articles', 'leftovers', 'sounds', 'statistics'] as const;
export type WordStep = (typeof WORD_STEPS)[number];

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

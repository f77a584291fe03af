import type { Token } from '../text/token.ts';
import type { Grammar, Role, TokenRange } from './grammar.ts';

export interface ClauseHalf {
  grammar: Grammar;
  tokens: readonly Token[];
  roles: readonly Role[];
  /** For each token, the tokens of the other side that it is linked to. */
  links: (readonly number[])[];
}

/** A run of source tokens and a run of English tokens in one clause. */
export interface RangePair {
  source: TokenRange;
  target: TokenRange;
}

/** `both[name]`, for inner loops: a field is found several times faster by its name than by a variable. */
export const sideOf = <T>(both: Record<keyof RangePair, T>, name: keyof RangePair) =>
  name === 'source' ? both.source : both.target;

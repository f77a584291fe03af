import type { Token } from '../text/token.ts';
import type { Grammar, Role, TokenRange } from './grammar.ts';

export interface ClauseHalf {
  grammar: Grammar;
  tokens: readonly Token[];
  roles: readonly Role[];
  /** For each token, the tokens of the other side that it is linked to. */
  links: number[][];
}

/** A run of source tokens and a run of English tokens in one clause. */
export interface RangePair {
  source: TokenRange;
  target: TokenRange;
}

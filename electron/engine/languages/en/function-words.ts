import { ARTICLE } from '../../../../shared/articles.ts';

/** A preposition that can stand inside a term. */
export const PREPOSITION = /^(?:of|for|in|on|at|by|with|from|under|between)$/;
/** After a hyphen it is part of the word: built-in, take-up. */
export const PARTICLE = /^(?:in|on|off|up|down|out)$/;
/** Inside a term, it joins words and leaves their order as it is. */
export const CONNECTOR = new RegExp(`^(?:and|or|to|${ARTICLE})$`);
/** Stop words that a term can start with: "through hole". */
export const OPENS_TERM = /^(?:through|on|in|no|over|under)$/;
/** Stop words that a drafted term can have between its other words. */
export const JOINS_TERM = /^(?:and|of)$/;

export const CLAUSE_OPENERS = new Set(['and', 'wherein', 'where', 'while', 'with']);
/** What stands between a part and its whole. */
export const POSSESSIVE_GAP = /^(?:of|for|in|on|at)$/;
/** The joined keys between two names of a list. */
export const LIST_GAP = /^(?:,|,?and|,?or)$/;

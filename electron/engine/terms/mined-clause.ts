import type { Span } from '../../../shared/text.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { ShortLists } from '../small-arrays.ts';
import type { ClausePair, Lesson, WordLink } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import type { ClauseHalf } from './clause-half.ts';
import { englishGrammar, type Grammar, sourceGrammar, type TokenRange } from './grammar.ts';
import { findKnownPairs, type KnownPair, type KnownTranslations } from './known-pairs.ts';

/** A pair of aligned clauses, as the mining methods read it. */
export interface MinedClause {
  lesson: Lesson;
  clause: ClausePair;
  source: ClauseHalf;
  target: ClauseHalf;
  /** Where pairs of the lexicon stand in it. */
  known: KnownPair[];
}

const LONGEST_CLAUSE = 250;

/** A whole page in one piece has every word near every other: it proves nothing, and takes quadratic time. */
export const isClauseSized = ({ source, target }: ClausePair) =>
  Math.max(source.length, target.length) <= LONGEST_CLAUSE;

function readSide(
  grammar: Grammar,
  tokens: readonly Token[],
  links: readonly WordLink[],
  side: 0 | 1,
): ClauseHalf {
  const roles = grammar.roles(tokens);
  // A character that folds into several tokens (℃, a letter with a bar) cannot be cut at a term's end.
  for (let i = 1; i < tokens.length; i++)
    if (tokens[i].start < tokens[i - 1].end) roles[i - 1] = roles[i] = 'break';
  const partners = new ShortLists(tokens.length);
  for (const link of links) partners.add(link[side], link[1 - side]);
  return { grammar, tokens, roles, links: partners.lists };
}

export function readMinedClause(
  language: SourceLanguage,
  lexicon: KnownTranslations,
  lesson: Lesson,
  clause: ClausePair,
): MinedClause {
  const source = readSide(sourceGrammar(language), clause.source, clause.links, 0);
  const target = readSide(englishGrammar, clause.target, clause.links, 1);
  return {
    lesson,
    clause,
    source,
    target,
    known: isClauseSized(clause) ? findKnownPairs(lexicon, source, target) : [],
  };
}

export const holds = ({ from, to }: TokenRange, index: number) => from <= index && index < to;
export const encloses = (outer: TokenRange, inner: TokenRange) =>
  outer.from <= inner.from && inner.to <= outer.to;
export const crosses = (a: TokenRange, b: TokenRange) => a.from < b.to && b.from < a.to;

export const keyOf = ({ grammar, tokens }: ClauseHalf, { from, to }: TokenRange) =>
  grammar.key(tokens.slice(from, to));

export const spanOf = ({ tokens }: ClauseHalf, { from, to }: TokenRange): Span => ({
  start: tokens[from].start,
  end: tokens[to - 1].end,
});

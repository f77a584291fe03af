// A chunk is a content word with the particles and endings after it. Each depends on a later one. All spans are in
// the folded text.
import type { Span } from '../../../../../shared/text.ts';
import type { Sense } from '../../common/parsing.ts';
import type { Words } from '../../common/tree.ts';

/** What a particle makes of the noun before it. */
export type Role = 'topic' | 'subject' | 'object' | 'oblique' | 'modifier' | 'conjunct' | 'preamble' | 'bare';

/** What a predicate is to the chunk that it depends on. */
export type Link = 'plain' | 'and' | 'manner' | 'purpose' | 'clause' | 'adverbial' | 'complement';

export interface Nominal {
  type: 'name' | 'quantity' | 'label' | 'pronoun' | 'quotation' | 'clause' | 'above';
  /** Of the head alone, without its determiner and signs. */
  span: Span;
  key: string;
  /** The English of all but a name. */
  fixed?: Words;
  determiner?: Words;
  plural?: boolean;
  /** "first and", for 第1及び before 第2の電極. */
  leader?: Words;
  signs?: Words;
  /** The quantity that follows a name, as in 樹脂100質量部. */
  amount?: Words;
  /** "less than", for 未満 after a name. */
  bound?: Words;
  /** The inside of brackets after it. */
  aside?: Span;
  /** "and the like", "alone". */
  trailer?: Words;
}

interface Linked extends Span {
  comma: boolean;
  head?: Chunk;
  /** In the order of the text. */
  dependents: Chunk[];
}

export interface NounChunk extends Linked {
  kind: 'noun';
  nominal: Nominal;
  /** Where its particle starts. */
  nominalEnd: number;
  role: Role;
  particle: string;
  /** Its preposition or conjunction, which is empty where the verb decides. */
  word: Words;
  /** "on" for 上, "between" for の間. */
  place?: Words;
  /** With は or も after its particle. */
  topical?: boolean;
  also?: Words;
  /** With the last と of a list before its particle. */
  closesList?: boolean;
}

export interface PredicateWord {
  span: Span;
  /** In the dictionary form. */
  key: string;
  /** Undefined for a word that nothing knows. */
  sense?: Sense;
}

export interface Inflection {
  passive?: boolean;
  causative?: boolean;
  past?: boolean;
  /** With ている. */
  ongoing?: boolean;
  /** With てなる, which tells how a thing is made. */
  makes?: boolean;
  /** "tend" or "aim", whose infinitive it is. */
  governor?: Words;
  negation?: Words;
  modal?: Words;
  adverbs: Words[];
}

export interface PredicateChunk extends Linked, PredicateWord, Inflection {
  kind: 'predicate';
  type: 'verb' | 'adjective' | 'copula';
  /** What a copula says that its subject is, or the object that a verb holds: 電力 in 電力供給する. */
  nominal?: Nominal;
  /** The verbs that share its ending, as in 前進及び後退する, each with the conjunction after it. */
  twins: (PredicateWord & { joiner: Words })[];
  link: Link;
  word: Words;
  /** Followed by ことを特徴とする. */
  characterises?: boolean;
  /** The inside of brackets after it. */
  aside?: Span;
}

export interface WordChunk extends Linked {
  /** A count stands apart from its noun, before the verb: ピンを2本設ける. */
  kind: 'adverb' | 'adjective' | 'determiner' | 'count' | 'aside' | 'unknown';
  word: Words;
  plural?: boolean;
}

export type Chunk = NounChunk | PredicateChunk | WordChunk;

export const isPredicate = (chunk?: Chunk): chunk is PredicateChunk => chunk?.kind === 'predicate';
export const isNoun = (chunk?: Chunk): chunk is NounChunk => chunk?.kind === 'noun';

/** What modifiers can describe. */
export const nominalOf = (chunk?: Chunk) =>
  isNoun(chunk) || (isPredicate(chunk) && chunk.type === 'copula') ? chunk.nominal : undefined;

export const nounsOf = (chunk: Chunk, ...roles: Role[]) =>
  chunk.dependents.filter(isNoun).filter(({ role }) => roles.includes(role));

export const describesNoun = (chunk: Chunk) =>
  isPredicate(chunk)
    ? chunk.link === 'plain' || chunk.link === 'purpose'
    : isNoun(chunk)
      ? chunk.role === 'modifier'
      : chunk.kind === 'adjective' || chunk.kind === 'determiner';

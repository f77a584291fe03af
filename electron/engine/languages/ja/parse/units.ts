import {
  type Chunk,
  describesNoun,
  isNoun,
  isPredicate,
  nominalOf,
  type NounChunk,
  nounsOf,
  type PredicateChunk,
} from './chunk.ts';
import { HAVING, PRESENTING, RESULTING } from './grammar-words.ts';

export const isElement = (chunk: Chunk) =>
  isNoun(chunk) &&
  ((chunk.closesList === true && isHaving(chunk.head)) || (chunk.particle === 'と' && chunk.comma));

/** The last of a row of nouns joined by の. */
export const endOfRow = (chunk: Chunk): Chunk =>
  isNoun(chunk) && chunk.role === 'modifier' && nominalOf(chunk.head) ? endOfRow(chunk.head!) : chunk;

/** Whether a predicate ends a large unit: the sentence, a clause with its comma, or an element of a claim. */
export function closes(predicate: PredicateChunk): boolean {
  if (!predicate.head || predicate.comma || predicate.characterises) return true;
  if (!describesNoun(predicate)) return false;
  const noun = endOfRow(predicate.head);
  return (
    !noun.head ||
    isElement(noun) ||
    (isNoun(noun) &&
      (noun.role === 'preamble' ||
        /^(?:工程|ステップ)$/.test(noun.nominal.key) ||
        (noun.particle === 'において' && noun.comma && isHaving(predicate))))
  );
}

export const isSubordinate = ({ link }: PredicateChunk) =>
  link !== 'and' && link !== 'plain' && link !== 'purpose';
export const isHaving = (chunk?: Chunk) => isPredicate(chunk) && HAVING.test(chunk.key);
export const hasSubject = (chunk: Chunk) => nounsOf(chunk, 'topic', 'subject').length > 0;

/** The last of the predicates that are joined to one. */
export const endOfChain = (predicate: PredicateChunk): PredicateChunk =>
  predicate.link === 'and' && isPredicate(predicate.head) ? endOfChain(predicate.head) : predicate;

/** An adjective or participle that only describes the next word. */
export const isBare = (predicate: PredicateChunk) =>
  predicate.type === 'adjective' &&
  predicate.dependents.length === 0 &&
  predicate.link === 'manner' &&
  !isResult(predicate);

/** The adjective of 大きくなる and 容易にする, which leaves the subject to the verb. */
export const isResult = (predicate: PredicateChunk) =>
  predicate.link === 'manner' && isPredicate(predicate.head) && RESULTING.test(predicate.head.key);

/** Where the phrase starts that a chunk ends. */
export const startOf = (chunk: Chunk): number =>
  chunk.dependents.length > 0 ? startOf(chunk.dependents[0]) : chunk.start;

/** The last of a row or a list of nouns. */
export const endOfList = (chunk: Chunk): Chunk =>
  isNoun(chunk) && /^(?:modifier|conjunct)$/.test(chunk.role) && nominalOf(chunk.head)
    ? endOfList(chunk.head!)
    : chunk;

/** The outermost of some clauses that describes a noun of a predicate. */
export const innerOf = (outer: PredicateChunk, predicates: readonly PredicateChunk[]) =>
  predicates.find((each) => describesNoun(each) && each.head && endOfList(each.head).head === outer);

/** In …できるXを提供する, all that comes before tells of X, and not of the providing. */
export const pastPresenting = (head: PredicateChunk, predicates: readonly PredicateChunk[]) =>
  (PRESENTING.test(head.key) &&
    !hasSubject(head) &&
    head.dependents.length <= 2 &&
    innerOf(head, predicates)) ||
  head;

export const isNamedPart = ({ nominal }: NounChunk) => nominal.determiner?.text === 'the' || !!nominal.signs;

import type { Span } from '../../../../../shared/text.ts';
import type { Phrase } from '../../common/tree.ts';
import type { Chunk, Nominal, PredicateChunk } from './chunk.ts';
import type { Reader } from './reader.ts';

/** Nouns hold clauses, and clauses nouns, so each side reaches the other through this. */
export interface Translator {
  reader: Reader;
  isClaim: boolean;
  /** After 【課題】, where a sentence states an aim. */
  isAim: boolean;
  /** A noun, or the list that it ends, without its particle. */
  noun: (chunk: Chunk) => Phrase;
  /** A noun with nothing that depends on it. */
  name: (nominal: Nominal) => Phrase;
  /** A clause that describes a noun. */
  relative: (predicate: PredicateChunk, noun: Nominal) => { phrase: Phrase; standsBefore?: boolean };
  /** What a claim says of the thing that it names. */
  claimBody: (predicate: PredicateChunk) => Phrase;
  /** A clause that こと makes a noun of. */
  fact: (predicate: PredicateChunk, noun: Chunk) => Phrase;
  /** A noun with its preposition, or any other chunk that no verb governs. */
  adjunct: (chunk: Chunk) => Phrase;
  /** What stands in brackets or quotation marks. */
  inner: (span: Span) => Phrase;
}

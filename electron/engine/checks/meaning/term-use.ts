import type { SourceLang, Span } from '../../../../shared/text.ts';

/** A name of the source at one place, with the name that the English has there. */
export interface TermUse {
  source: Span;
  target: Span;
  /** The ways to read the term, longest first: a word at its edge that nothing translates may be no part of it. */
  readings: { key: string; text: string }[];
  name: string;
  /** The name's words, in the singular. */
  words: string[];
  /** Those that nothing in the term translates. */
  untied: string[];
  /** Whether the source marks it as a part, by a sign or by 所述 or 前記. */
  isPart: boolean;
  /** The sign that both stand before. */
  sign?: string;
  /** Whether an article shows where the name starts. */
  hasArticle: boolean;
  isDefinite: boolean;
  /** The share of the term's words that the name translates. */
  covered: number;
  /** The share of the term's words that are translated somewhere else. */
  strayed: number;
  /** The share of the name's words that translate something else. */
  borrowed: number;
  /** The share of the term's words, and of the name's, whose translation stands beside the other and not in it. */
  termBeside: number;
  nameBeside: number;
  /** The share of the term's words that the English translates only outside the name. */
  termElsewhere: number;
  /** How far the words around them translate each other, from 0 to 1. */
  placed: number;
  /** How well either would go with a phrase that has no partner, from 0 to 1. */
  rival: number;
  /** A character before the term that may be part of it, and tell it from its twin: 上, 非. */
  prefix?: string;
  lang: SourceLang;
  /** Whether it was found as another use's name with one word changed. */
  isVariant?: boolean;
}

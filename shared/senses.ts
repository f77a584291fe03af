import type { SourceLang } from './text.ts';

/** How a link was found: the word has one sense, the paper's three methods, our majority rule, or the lexicographer's choice. */
export const SENSE_METHODS = [
  'single-sense',
  'hypernym',
  'intersection',
  'unambiguous-source',
  'majority',
  'picked',
] as const;
export type SenseMethod = (typeof SENSE_METHODS)[number];

/** Ours, which drops an implausible answer and adds the majority rule, or the methods of Bai et al. as printed. */
export const SENSE_RULES = ['checked', 'paper'] as const;
export type SenseRules = (typeof SENSE_RULES)[number];

export const SENSE_STATUSES = ['proposed', 'accepted', 'rejected'] as const;
export type SenseStatus = (typeof SENSE_STATUSES)[number];

export interface Synset {
  /** Its offset and category, such as 04395870-n. */
  id: string;
  words: string[];
  gloss: string;
  /** Ids. */
  hypernyms: string[];
}

/** One meaning of one word. */
export interface Sense {
  synset: string;
  /** The number of WordNet's lexicographer file, a broad topic such as artifacts or feelings. */
  topic: number;
  /** How often WordNet's tagged corpus has the word in this sense. */
  uses: number;
  /** From 1, among the word's senses of one category. */
  number: number;
}

export interface WordNet {
  version: string;
  /** Of a lemma in lower case: nouns first, and the commonest first. */
  senses(lemma: string): Sense[];
  synset(id: string): Synset;
}

/** One sense of a pair's English, with its link if it has one. */
export interface SenseChoice {
  synset: string;
  words: string[];
  gloss: string;
  /** A word for each synset above it, nearest first. */
  hypernyms: string[];
  /** The chance that it is the pair's sense. A rejected one has none. */
  confidence?: number;
  link?: { method: SenseMethod; status: SenseStatus };
}

/** A pair whose English has several senses, with the likeliest. */
export interface LikelySense {
  lang: SourceLang;
  displayLang: string;
  source: string;
  target: string;
  synset: string;
  confidence: number;
}

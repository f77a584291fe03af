/** How a link was found: the word has one sense, the paper's three methods, or the lexicographer's choice. */
export const SENSE_METHODS = ['single-sense', 'hypernym', 'intersection', 'unambiguous-source', 'picked'] as const;
export type SenseMethod = (typeof SENSE_METHODS)[number];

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

export interface WordNet {
  version: string;
  /** The synset ids of a lemma in lower case: nouns first, and the commonest first. */
  senses(lemma: string): string[];
  synset(id: string): Synset;
}

/** One sense of a pair's English, with its link if it has one. */
export interface SenseChoice {
  synset: string;
  words: string[];
  gloss: string;
  /** A word for each synset above it, nearest first. */
  hypernyms: string[];
  link?: { method: SenseMethod; status: SenseStatus };
}

import { headings } from './headings.ts';
import { singular } from './singular.ts';
import { STOP_WORDS } from './stop-words.ts';
import { folder, tokenize } from './tokenize.ts';

export const english = {
  fold: (text: string) => folder.fold(text),
  /** Loads the tagger on first use. Hyphens are tokens of their own. */
  tokenize,
  /** Of a word in lower case. */
  singular,
  headings,
  isStopWord: (key: string) => STOP_WORDS.has(key),
  /** Case, hyphens and plurals do not make two terms differ. Stored keys depend on it. */
  key: (term: string) => folder.fold(term).text.split(/[ -]+/).filter(Boolean).map(singular).join(' '),
};

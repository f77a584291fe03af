import { remember } from '../../remember.ts';
import { headings } from './headings.ts';
import { singular } from './singular.ts';
import { STOP_WORDS } from './stop-words.ts';
import { folder, tokenize } from './tokenize.ts';

const keyOf = (term: string) => folder.fold(term).text.split(/[ -]+/).filter(Boolean).map(singular).join(' ');
/** Composing a name asks for the same few keys again and again. */
const keptKey = remember(keyOf, 10_000);
const LONGEST_KEPT = 60;

export const english = {
  fold: (text: string) => folder.fold(text),
  /** Loads the tagger on first use. Hyphens are tokens of their own. */
  tokenize,
  /** Of a word in lower case. */
  singular,
  headings,
  isStopWord: (key: string) => STOP_WORDS.has(key),
  /** Case, hyphens and plurals do not make two terms differ. Stored keys depend on it. */
  key: (term: string) => (term.length > LONGEST_KEPT ? keyOf(term) : keptKey(term)),
};

import type { SourceLang } from '../../../../shared/text.ts';
import type { Folder } from '../../text/fold.ts';
import type { Token } from '../../text/token.ts';
import type { ClaimProfile } from './claims.ts';
import type { Determiners } from './determiners.ts';
import type { DraftingProfile } from './drafting.ts';
import type { Headings } from './headings.ts';
import type { MatchingProfile } from './matching.ts';
import type { MeaningWords } from './meaning.ts';
import type { Particles } from './particles.ts';
import type { SentenceProfile } from './sentences.ts';
import type { TermProfile } from './terms.ts';
import type { WordForms } from './word-forms.ts';
import type { WordProfile } from './words.ts';

/** All that differs between the source languages. */
export interface SourceLanguage extends Folder {
  code: SourceLang;
  /** Loads the language's segmenter on first use; folding never does. */
  tokenize(text: string): Token[];
  isStopWord(key: string): boolean;
  /** The key under which the bundled Chinese dictionary would hold this word. */
  chineseKey(key: string): string;
  /** The BCP 47 tag that picks the right fonts for this text. */
  displayLang(text: string): string;
  determiners: Determiners;
  particles: Particles;
  headings: Headings;
  claims: ClaimProfile;
  sentences: SentenceProfile;
  words: WordProfile;
  wordForms?: WordForms;
  terms: TermProfile;
  matching: MatchingProfile;
  meaning: MeaningWords;
  drafting: DraftingProfile;
}

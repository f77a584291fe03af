import japaneseStopWords from '../../../resources/stop-words/ja.json' with { type: 'json' };
import chineseStopWords from '../../../resources/stop-words/zh.json' with { type: 'json' };
import type { SourceLang } from '../../../shared/text.ts';
import { segmentChinese } from './chinese-words.ts';
import { createFolder, type Folder } from './fold.ts';
import { segmentJapanese } from './japanese-words.ts';
import { DRAFTING_PROFILES, type DraftingProfile } from './profiles/drafting.ts';
import { MATCHING_PROFILES, type MatchingProfile } from './profiles/matching.ts';
import { SENTENCE_PROFILES, type SentenceProfile } from './profiles/sentences.ts';
import { TERM_PROFILES, type TermProfile } from './profiles/terms.ts';
import { WORD_PROFILES, type WordProfile } from './profiles/words.ts';
import { isJapaneseForm, isMostlyTraditional, kanjiToChinese, SIMPLIFIED } from './scripts.ts';
import { tokenizeWith } from './source-tokens.ts';
import type { Token } from './token.ts';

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
  sentences: SentenceProfile;
  words: WordProfile;
  terms: TermProfile;
  matching: MatchingProfile;
  drafting: DraftingProfile;
}

function common(code: SourceLang, stopWords: string) {
  const stops = new Set(stopWords.split(' '));
  return {
    code,
    isStopWord: (key: string) => stops.has(key),
    sentences: SENTENCE_PROFILES[code],
    words: WORD_PROFILES[code],
    terms: TERM_PROFILES[code],
    matching: MATCHING_PROFILES[code],
    drafting: DRAFTING_PROFILES[code],
  };
}

const chineseFolder = createFolder(SIMPLIFIED);
const japaneseFolder = createFolder();

export const languages: Record<SourceLang, SourceLanguage> = {
  zh: {
    ...common('zh', chineseStopWords),
    ...chineseFolder,
    tokenize: (text) => tokenizeWith(chineseFolder, segmentChinese, text),
    chineseKey: (key) => key,
    displayLang: (text) => (isMostlyTraditional(text) ? 'zh-Hant' : 'zh-Hans'),
  },
  ja: {
    ...common('ja', japaneseStopWords),
    ...japaneseFolder,
    tokenize: (text) => tokenizeWith(japaneseFolder, segmentJapanese, text),
    chineseKey: kanjiToChinese,
    displayLang: () => 'ja',
  },
};

/** Japanese has kana in every clause; a Chinese text that quotes a Japanese name stays Chinese. */
export function detectLanguage(text: string): SourceLang {
  const letters =
    text
      .slice(0, 20_000)
      .normalize('NFKC')
      .match(/[\p{sc=Han}ぁ-ゖァ-ヺ]/gu) ?? [];
  const japanese = letters.filter((letter) => /[ぁ-ヺ]/.test(letter) || isJapaneseForm(letter)).length;
  return japanese > 0 && japanese >= letters.length / 10 ? 'ja' : 'zh';
}

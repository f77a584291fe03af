import type { SourceLang } from '../../../shared/text.ts';
import { hasJapaneseForm, isJapaneseForm } from '../text/scripts.ts';
import type { SourceLanguage } from './common/source-language.ts';
import { japanese } from './ja/index.ts';
import { chinese } from './zh/index.ts';

export type { SourceLanguage };

export const languages: Record<SourceLang, SourceLanguage> = { zh: chinese, ja: japanese };

/** Japanese has kana in every clause; a Chinese text that quotes a Japanese name stays Chinese. */
export function detectLanguage(text: string): SourceLang {
  const start = text.slice(0, 20_000).normalize('NFKC');
  if (!/[ぁ-ヺ]/.test(start) && !hasJapaneseForm(start)) return 'zh';
  const letters = start.match(/[\p{sc=Han}ぁ-ゖァ-ヺ]/gu) ?? [];
  const telling = letters.filter((letter) => /[ぁ-ヺ]/.test(letter) || isJapaneseForm(letter)).length;
  return telling > 0 && telling >= letters.length / 10 ? 'ja' : 'zh';
}

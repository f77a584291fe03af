import iconv from 'iconv-lite';
import type { TermLang } from '../../../shared/lexicon.ts';
import { isMostlyTraditional } from '../../engine/text/scripts.ts';

const LANGUAGE_CODES: [TermLang, RegExp][] = [
  ['zh', /^(?:zh|zho|chi|cmn|ch[st]|chinese)(?![a-z])/i],
  ['ja', /^(?:ja|jpn?|japanese)(?![a-z])/i],
  ['en', /^(?:en|eng|enu|english)(?![a-z])/i],
];

/** Takes a code in any case and form: ja-JP, zh-Hant, ZH_cn. Undefined for a third language. */
export const languageOfTag = (tag: string) => LANGUAGE_CODES.find(([, code]) => code.test(tag.trim()))?.[0];

/** ZH_cn as zh-CN. Undefined for a code that is not BCP 47, such as CHS. */
export function standardTag(code: string): string | undefined {
  const [, language, script, region] =
    /^(zh|ja|en)(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}))?$/.exec(code.toLowerCase()) ?? [];
  const parts = [language, script?.replace(/./, (first) => first.toUpperCase()), region?.toUpperCase()];
  return language && parts.filter(Boolean).join('-');
}

const fitsBig5 = (text: string) => !iconv.encode(text.replace(/\P{sc=Han}/gu, ''), 'cp950').includes('?');

/**
 * Gives the region codes that translation tools expect. Chinese that could be in either script takes the code of the
 * text before it, so that one memory does not come out as two languages.
 */
export function createLanguageTagger(): (lang: TermLang, text: string) => string {
  let chinese = 'zh-CN';
  const taggers: Record<TermLang, (text: string) => string> = {
    en: () => 'en-US',
    ja: () => 'ja-JP',
    zh(text) {
      if (isMostlyTraditional(text)) chinese = 'zh-TW';
      else if (chinese === 'zh-TW' && !fitsBig5(text)) chinese = 'zh-CN';
      return chinese;
    },
  };
  return (lang, text) => taggers[lang](text);
}

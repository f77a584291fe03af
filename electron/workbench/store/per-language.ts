import { SOURCE_LANGS, type SourceLang } from '../../../shared/text.ts';

export const perLanguage = <T>(make: (lang: SourceLang) => T) =>
  Object.fromEntries(SOURCE_LANGS.map((lang) => [lang, make(lang)])) as Record<SourceLang, T>;

import { formatMessage, type Message } from './message.ts';
import { type Locale, LOCALES } from './settings.ts';

/** A file of resources/locales: each English template with its translations, in the order of `LOCALES`. */
export type Catalogue = Record<string, string[]>;

/** The first of the user's languages that Duiyi speaks. */
export function localeFor(systemLanguages: readonly string[]): Locale {
  for (const tag of systemLanguages) {
    // Linux may report tags such as en-US@posix or zh_TW.UTF-8.
    const wellFormed = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2})?\b/i.exec(tag.replaceAll('_', '-'));
    const { language, script } = new Intl.Locale(wellFormed?.[0] ?? 'en').maximize();
    const locale = LOCALES.find((known) => known === language || known === `${language}-${script}`);
    if (locale) return locale;
  }
  return 'en';
}

export const translate = (catalogue: Catalogue, locale: Locale, message: Message) =>
  formatMessage(message, (english) => catalogue[english]?.[LOCALES.indexOf(locale) - 1] ?? english);

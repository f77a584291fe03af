import { formatMessage, type Message, type MessageValues } from '../../shared/message.ts';
import { type Locale, LOCALES, type Settings } from '../../shared/settings.ts';

/** English to its translations, in the order of `LOCALES`. */
type Catalogue = Record<string, string[]>;

const files = import.meta.glob<Catalogue>('../../resources/locales/*.json', {
  eager: true,
  import: 'default',
});
const TRANSLATIONS = new Map(Object.values(files).flatMap((catalogue) => Object.entries(catalogue)));

let current: Locale = 'en';

export function localeFor(systemLanguages: readonly string[]): Locale {
  for (const tag of systemLanguages) {
    const { language, script } = new Intl.Locale(tag).maximize();
    const locale = LOCALES.find((known) => known === language || known === `${language}-${script}`);
    if (locale) return locale;
  }
  return 'en';
}

export function setLocale(choice: Settings['locale']): void {
  current = choice === 'system' ? localeFor(navigator.languages) : choice;
  document.documentElement.lang = current;
}

/** A message from the server, in the user's language. */
export const say = (message: Message) =>
  formatMessage(message, (english) => TRANSLATIONS.get(english)?.[LOCALES.indexOf(current) - 1] ?? english);

/** Call it while rendering, not at the top of a module: the language can change. */
export const t = (template: string, values?: MessageValues) => say({ template, values });

export const formatTime = (iso: string) =>
  new Date(iso).toLocaleString(current, { dateStyle: 'medium', timeStyle: 'short' });
export const formatNumber = (value: number) => value.toLocaleString(current);

import { type Catalogue, localeFor, translate } from '../../shared/locales.ts';
import type { Message, MessageValues } from '../../shared/message.ts';
import type { Locale, Settings } from '../../shared/settings.ts';

const files = import.meta.glob<Catalogue>('../../resources/locales/*.json', {
  eager: true,
  import: 'default',
});
const catalogue = Object.fromEntries(Object.values(files).flatMap((file) => Object.entries(file)));

let current: Locale = 'en';

export function setLocale(choice: Settings['locale']): void {
  current = choice === 'system' ? localeFor(navigator.languages) : choice;
  document.documentElement.lang = current;
}

/** A message from the server, in the user's language. */
export const say = (message: Message) => translate(catalogue, current, message);

/** Call it while rendering, not at the top of a module: the language can change. */
export const t = (template: string, values?: MessageValues) => say({ template, values });

export const formatTime = (iso: string) =>
  new Date(iso).toLocaleString(current, { dateStyle: 'medium', timeStyle: 'short' });
/** `day` is YYYY-MM-DD, wherever the user is. */
export const formatDay = (day: string) =>
  new Date(`${day}T12:00`).toLocaleDateString(current, { dateStyle: 'medium' });
export const formatNumber = (value: number) => value.toLocaleString(current);

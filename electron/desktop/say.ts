import { app } from 'electron';
import catalogue from '../../resources/locales/app.json' with { type: 'json' };
import { localeFor, translate } from '../../shared/locales.ts';
import type { Message } from '../../shared/message.ts';

/** Native menus and dialogs follow the system's language. */
export const say = (message: Message) =>
  translate(catalogue, localeFor(app.getPreferredSystemLanguages()), message);

import { IntlMessageFormat } from 'intl-messageformat';

export type MessageValues = Record<string, string | number | Message>;

/** Words for the user: an English ICU template, which is also its key in resources/locales. */
export interface Message {
  template: string;
  values?: MessageValues;
}

export const msg = (template: string, values?: MessageValues): Message => ({ template, values });

const compiled = new Map<string, IntlMessageFormat>();

export function formatMessage(
  { template, values = {} }: Message,
  translate: (template: string) => string = (english) => english,
): string {
  const pattern = translate(template);
  // Making the first formatter loads the system's number formats, which a start can do without.
  if (!/[{']/.test(pattern)) return pattern;
  let format = compiled.get(pattern);
  if (!format)
    compiled.set(pattern, (format = new IntlMessageFormat(pattern, 'en', {}, { ignoreTag: true })));
  const filled = Object.entries(values).map(([name, value]): [string, string | number] => [
    name,
    typeof value === 'object' ? formatMessage(value, translate) : value,
  ]);
  return String(format.format(Object.fromEntries(filled)));
}

/** A failure that the user can understand and act on. */
export class UserError extends Error {
  readonly reason: Message;

  constructor(reason: Message, options?: ErrorOptions) {
    super(formatMessage(reason), options);
    this.reason = reason;
  }
}

/** Bad input, named by file, line and cause. */
export const inputError = (file: string, line: number | undefined, cause: Message) =>
  new UserError(
    line === undefined
      ? msg('{file}: {cause}', { file, cause })
      : msg('{file}, line {line}: {cause}', { file, line, cause }),
  );

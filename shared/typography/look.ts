import type { Script } from './scripts.ts';

/** The formatting that changes what a text says. */
export interface Look {
  script?: Script;
  struck?: boolean;
  font?: string;
  /** How far it stands above the line, and its size where that is set, in half points. */
  shift?: number;
  size?: number;
}

/** As amended claims mark a deletion in plain text: else a struck 20 and its 30 would be 2030. */
export const asStruck = (text: string) => text.replace(/\S(?:.*\S)?/g, '[[$&]]');

/** The script that a format's value names: "superscript", "super 58%", "sub". */
export const scriptNamed = (value = '') => /^su[bp]/i.exec(value)?.[0].toLowerCase() as Script | undefined;

/** What an HTML element changes of the look around it. */
export function htmlLook(name: string, { style = '', face }: Record<string, string | undefined>): Look {
  const script = scriptNamed(/^su[bp]$/.test(name) ? name : /vertical-align:\s*(\w+)/i.exec(style)?.[1]);
  const struck = /^(?:s|strike|del)$/.test(name) || /line-through/i.test(style);
  const font = face ?? /(?<![\w-])font-family:\s*["']?([^;,"']+)/i.exec(style)?.[1].trim();
  return { ...(script && { script }), ...(struck && { struck }), ...(font && { font }) };
}

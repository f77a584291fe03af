import { msg } from '../../../shared/message.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import type { XmlElement } from '../xml/element.ts';
import { asScript, type Script } from './scripts.ts';
import { fromSymbolFont, isSymbolFont } from './symbol-font.ts';

/** The formatting that changes what a text says. */
export interface Look {
  script?: Script;
  struck?: boolean;
  font?: string;
  /** How far it stands above the line, and its size where that is set, in half points. */
  shift?: number;
  size?: number;
}

export interface Run extends Look {
  text: string;
}

export const PICTURE = '[image]';
export const PICTURES_LEFT_OUT = msg('Pictures and formulas were left out. Their places are marked [image].');
export const STRUCK_OUT = msg('Struck-out text was left out.');

/** Some writers and programs make a script by moving smaller type off the line. */
function shiftedScript({ shift, size }: Run, onTheLine?: Run): Script | undefined {
  if (!shift || !size || !onTheLine || size >= (onTheLine.size ?? Infinity)) return;
  return shift > 0 ? 'sup' : 'sub';
}

/** Formatted text as plain text with the same values. */
export function textOfRuns(runs: readonly Run[]): string {
  const joined: Run[] = [];
  let onTheLine: Run | undefined;
  for (const run of runs) {
    const text = isSymbolFont(run.font) ? fromSymbolFont(run.text) : run.text;
    const script = run.script ?? (hasCjk(text) ? undefined : shiftedScript(run, onTheLine));
    if (!run.shift && !script) onTheLine = run;
    const last = joined.at(-1);
    if (last && last.script === script) last.text += text;
    else joined.push({ text, script });
  }
  return joined.map(({ text, script }) => (script ? asScript(script, text) : text)).join('');
}

export const hasStruckText = (runs: readonly Run[]) => runs.some(({ struck, text }) => struck && text.trim());

/** In a glossary, what is struck out was withdrawn. */
export const standingText = (runs: readonly Run[]) => textOfRuns(runs.filter(({ struck }) => !struck));

/** The script that a format's value names: "superscript", "super 58%", "sub". */
export const scriptNamed = (value = '') => /^su[bp]/i.exec(value)?.[0].toLowerCase() as Script | undefined;

/** What an HTML element changes of the look around it. */
export function htmlLook(name: string, { style = '', face }: XmlElement['attributes']): Look {
  const script = scriptNamed(/^su[bp]$/.test(name) ? name : /vertical-align:\s*(\w+)/i.exec(style)?.[1]);
  const struck = /^(?:s|strike|del)$/.test(name) || /line-through/i.test(style);
  const font = face ?? /(?<![\w-])font-family:\s*["']?([^;,"']+)/i.exec(style)?.[1].trim();
  return { ...(script && { script }), ...(struck && { struck }), ...(font && { font }) };
}

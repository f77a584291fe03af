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
export const STRUCK_MARKED = msg('Struck-out text is marked [[like this]].');
export const STRUCK_OUT = msg('Struck-out text was left out.');

/** Some writers and programs make a script by moving smaller type off the line. */
function shiftedScript({ shift, size, text }: Run, onTheLine?: Run): Script | undefined {
  if (!shift || !onTheLine) return;
  const isSmaller = size && size < (onTheLine.size ?? Infinity);
  return isSmaller || isShiftedNumber(text, shift) ? (shift > 0 ? 'sup' : 'sub') : undefined;
}

/** Two points off the line, a short number is a script at any size. `shift` is in half points. */
export const isShiftedNumber = (text: string, shift: number) =>
  Math.abs(shift) >= 4 && /^[-−+]?\d{1,2}[-−+]?$/.test(text.normalize('NFKC'));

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

/** As amended claims mark a deletion in plain text: else a struck 20 and its 30 would be 2030. */
export const asStruck = (text: string) => text.replace(/\S(?:.*\S)?/g, '[[$&]]');

/** In a document, what is struck out may have to be translated. */
export function textWithStruck(runs: readonly Run[]): string {
  const stretches: Run[][] = [];
  for (const run of runs)
    if (stretches.length > 0 && !stretches.at(-1)![0].struck === !run.struck) stretches.at(-1)!.push(run);
    else stretches.push([run]);
  return stretches.map((some) => (some[0].struck ? asStruck(textOfRuns(some)) : textOfRuns(some))).join('');
}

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

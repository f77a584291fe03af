import { msg } from '../../../shared/message.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import { asStruck, type Look } from '../../../shared/typography/look.ts';
import { asScript, type Script } from '../../../shared/typography/scripts.ts';
import { fromSymbolFont, isSymbolFont } from '../../../shared/typography/symbol-font.ts';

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

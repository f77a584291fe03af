import { hasCjk } from '../../engine/text/scripts.ts';
import type { InputFile } from '../base/files.ts';
import { readLines } from '../text/lines.ts';
import type { Row, TableReading } from './row.ts';

const LONGEST_LINE = 200;
const PLAIN_GAP = /\s*(?:[\t\u3000=＝：→⇒]| {2}|[:,] | [-–—]+ |—{2})\s*/;
/** 透镜（lens） */
const BRACKETED = /^(?:\d+[.、．]\s*)?([^\s(（=＝：:]+) ?[(（]([^()（）]+)[)）]$/;
const isEnglish = (text: string) => !hasCjk(text) && /[a-z]{2}/i.test(text);

/** A wide gap or a sign parts the cells. Failing that, the space at which the script changes does. */
export function spacedCells(line: string): string[] {
  const bracketed = BRACKETED.exec(line.trim())?.slice(1);
  if (bracketed && hasCjk(bracketed[0]) && isEnglish(bracketed[1])) return bracketed;
  const cells = line.trim().split(PLAIN_GAP);
  if (cells.some(hasCjk) && cells.some(isEnglish)) return cells;
  const words = line.trim().split(/\s+/);
  const last = words.findLastIndex(hasCjk);
  const cut = last < words.length - 1 ? last + 1 : words.findIndex(hasCjk);
  // With no English, two words may be a header.
  if (cut <= 0) return words.length === 2 ? words : [line];
  return [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
}

function isPair(line: string): boolean {
  if (line.length > LONGEST_LINE || /[。，；]/.test(line)) return false;
  const cells = spacedCells(line);
  return cells.some(hasCjk) && cells.some(isEnglish);
}

export const isSpacedList = (lines: readonly string[]) => lines.filter(isPair).length > lines.length / 2;

/** A term and its English a line, typed without a separator that a spreadsheet would know. */
export async function* readSpaced(file: InputFile, { encoding }: TableReading): AsyncGenerator<Row> {
  for await (const { text, line, fraction } of readLines(file, encoding))
    if (text.trim()) yield { cells: spacedCells(text), line, sheet: 0, fraction };
}

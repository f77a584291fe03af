import { ipcCodesIn, joinLines } from '../documents/plain-text.ts';
import { FIELD, type Line } from './columns.ts';
import { squeezed } from './furniture.ts';
import { pitchOf } from './paragraphs.ts';

// Field 51 is the IPC, 54 the title and 57 the abstract.

const TITLE_LABEL =
  /^【?(?:(?:发明|發明|実用新案|实用新型|新型|考案|発明)の?)?名[称稱]】?[:：]?\s*|^Title:\s*/;
const ABSTRACT_LABEL = /^(?:【?(?:摘要|要約)】?[:：]?|abstract:?)$/i;
/** In line pitches: what is further down than this belongs to the drawing. */
const FIELD_GAP = 2.2;

export interface FrontPage {
  title?: string;
  titleLines: Line[];
  ipc: string[];
  abstract: Line[];
}

const isAbstractLabel = ({ text }: Line) => ABSTRACT_LABEL.test(squeezed(text));

function fieldLines(lines: readonly Line[], code: string): Line[] {
  const start = lines.findIndex(({ text }) => FIELD.exec(text)?.[1] === code);
  if (start < 0) return [];
  const pitch = pitchOf(lines.slice(start));
  const field = [{ ...lines[start], text: lines[start].text.replace(FIELD, '') }];
  for (const line of lines.slice(start + 1)) {
    const previous = field.at(-1)!;
    const isLabel = !previous.text || isAbstractLabel(previous);
    const step = line.y - previous.y;
    const hasEnded = step < 0 ? /[.。]$/.test(previous.text) : step > pitch * FIELD_GAP;
    if (FIELD.test(line.text) || (hasEnded && !isLabel)) break;
    field.push(line);
  }
  // A field may be narrower than its column.
  const margin = field.length > 2 ? Math.min(...field.map(({ room }) => room)) : 0;
  return field
    .filter(({ text }) => text)
    .map((line) => ({ ...line, room: isAbstractLabel(line) ? Infinity : line.room - margin }));
}

/** Undefined unless the page is the front page of a publication. */
export function readFrontPage(lines: readonly Line[], hasRunningHead: boolean): FrontPage | undefined {
  const abstract = fieldLines(lines, '57');
  const titleLines = fieldLines(lines, '54');
  // In a scan the office's emblem and large type often spoil its own fields, so the numbers and dates will do.
  const isOfOffice = ({ text, seen }: Line) =>
    /[(（[]\s*(?:12|19)\s*[)）\]]/.test(text) ||
    (!!seen?.length && /^(?:1[01]|2[12]|43)$/.test(FIELD.exec(text)?.[1] ?? ''));
  const hasOffice = hasRunningHead || lines.some(isOfOffice);
  if (abstract.length === 0 || !hasOffice) return undefined;
  // Character recognition reads G01S as GOIS.
  const classes = fieldLines(lines, '51').map(({ text }) =>
    text.replace(
      /\b([A-H])([\dOI]{2})(?=[A-Z] ?\d)/g,
      (_, section: string, digits: string) => section + digits.replaceAll('O', '0').replaceAll('I', '1'),
    ),
  );
  return {
    title:
      titleLines
        .map(({ text }) => text.replace(TITLE_LABEL, ''))
        .reduce(joinLines, '')
        .trim() || undefined,
    titleLines,
    ipc: ipcCodesIn(classes.join('\n')),
    abstract,
  };
}

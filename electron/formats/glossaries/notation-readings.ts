/** A term that a cell names. The first of a cell is its preferred one. */
export interface Named {
  text: string;
  abbreviation?: boolean;
}

/** Each way in which a piece of notation can be read: one, or several for a person to choose from. */
export type Readings = Named[][];

export interface CellReading {
  readings: Readings;
  notes: string[];
}

const MAX_OPTIONAL_PARTS = 3;
const OPENING = /[([{（［｛〔【]/;
const CLOSING = /[)\]}）］｝〕】]/;

export const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();
export const named = (texts: readonly string[]): Named[] =>
  texts.map((text) => ({ text: tidy(text) })).filter(({ text }) => text);

/** Cuts at `separator`, a global pattern, but never inside brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [start, scanned, depth] = [0, 0, 0];
  for (const { 0: found, index } of text.matchAll(separator)) {
    for (; scanned < index; scanned++) {
      if (OPENING.test(text[scanned])) depth++;
      else if (CLOSING.test(text[scanned])) depth = Math.max(0, depth - 1);
    }
    if (depth > 0) continue;
    parts.push(text.slice(start, index));
    start = index + found.length;
  }
  return [...parts, text.slice(start)].map(tidy).filter(Boolean);
}

/** The text with and without each part that `optional` finds and captures, the fullest form first. */
export function expandOptional(text: string, optional: RegExp, depth = 0): string[] {
  const found = optional.exec(text);
  if (!found) return [text];
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  const forms =
    depth < MAX_OPTIONAL_PARTS ? [before + found[1] + after, before + after] : [before + found[1] + after];
  return forms.flatMap((form) => expandOptional(form, optional, depth + 1));
}

/** The alternatives of one cell are taken to be written in one way: reading n of the cell is reading n of each. */
export function inStep(pieces: readonly Readings[]): Readings {
  const length = Math.max(1, ...pieces.map((readings) => readings.length));
  return Array.from({ length }, (_, n) => pieces.flatMap((readings) => readings[n] ?? readings[0]));
}

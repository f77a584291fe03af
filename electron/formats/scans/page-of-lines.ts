import type { Line, Word } from 'tesseract.js';
import type { ScanLang } from '../../../shared/pictures.ts';
import type { Fragment, Page } from '../pdf/fragments.ts';
import { quantile } from '../pdf/rows.ts';
import { sheetOf } from '../pdf/sheets.ts';
import { respelt, type Sign } from './spelling.ts';

/** Of Tesseract's percentages for a character: a right one has about 99. */
const SURE = 97;
/** In ems: a wider gap parts two columns or cells. */
const APART = 2.5;
const PROSE_LENGTH = 12;
/** Tesseract's percentage for words of print; strokes of a drawing get less. */
const LEGIBLE = 75;

/** Of a page's picture, in pixels. */
export interface Frame {
  number: number;
  width: number;
  height: number;
  turn?: number;
}

/** The mean of Tesseract's percentages for the words, by their length. */
export function confidenceOf(words: readonly Word[]): number {
  const sum = (value: (word: Word) => number) => words.reduce((total, word) => total + value(word), 0);
  return sum(({ text, confidence }) => text.length * confidence) / (sum(({ text }) => text.length) || 1);
}

const median = (values: readonly number[]) => quantile(values, 0.5);

export const typeSizeOf = (lines: readonly Line[]) =>
  quantile(
    lines.map(({ bbox }) => bbox.y1 - bbox.y0),
    0.3,
  );

/** The stretches of a line's words between wide gaps. */
export function stretchesOf({ words }: Line, size: number): Word[][] {
  const stretches: Word[][] = [];
  words.forEach((word, i) => {
    if (i > 0 && word.bbox.x0 - words[i - 1].bbox.x1 < size * APART) stretches.at(-1)!.push(word);
    else stretches.push([word]);
  });
  return stretches;
}

export const isLong = (words: readonly Word[]) =>
  words.map(({ text }) => text).join('').length >= PROSE_LENGTH;

export const isProse = (words: readonly Word[]) => isLong(words) && confidenceOf(words) >= LEGIBLE;

const signsOf = (words: readonly Word[]): Sign[] =>
  words.flatMap(({ symbols }, i) => [
    ...(i > 0 ? [{ text: ' ', isUnsure: false }] : []),
    ...symbols.flatMap(({ text, confidence }) =>
      [...text].map((character) => ({ text: character, isUnsure: confidence < SURE })),
    ),
  ]);

/** Recognised lines as a PDF would hold them, set level if the page was scanned askew. */
export function pageOfLines(
  lines: readonly Line[],
  { number, width, height, turn }: Frame,
  lang: ScanLang,
): Page {
  const size = typeSizeOf(lines);
  const slope = median(
    lines
      .filter(({ bbox }) => bbox.x1 - bbox.x0 > width / 4)
      .map(({ baseline: { x0, y0, x1, y1 } }) => (y1 - y0) / (x1 - x0)),
  );
  const points = 842 / Math.max(width, height);
  const stretches = lines.flatMap((line) => stretchesOf(line, size).map((words) => ({ line, words })));
  const fragments = stretches.flatMap(({ line: { baseline, bbox }, words }): Fragment[] => {
    const [left, right] = [words[0].bbox.x0, Math.max(...words.map((word) => word.bbox.x1))];
    let text = '';
    const unsure: number[] = [];
    for (const sign of respelt(signsOf(words), lang)) {
      if (sign.isUnsure) unsure.push(text.length);
      text += sign.text;
    }
    const box = { left: left / width, top: bbox.y0 / height, right: right / width, bottom: bbox.y1 / height };
    const fragment = {
      text,
      left: (left + slope * baseline.y0) * points,
      right: (right + slope * baseline.y0) * points,
      y: (baseline.y0 - slope * baseline.x0) * points,
      size: size * points,
      seen: { page: number, box, text, unsure, ...(turn && { turn }) },
    };
    // A line that is higher than wide runs up the margin.
    return text.trim() && bbox.y1 - bbox.y0 < Math.max(size * 4, bbox.x1 - bbox.x0) ? [fragment] : [];
  });
  const page = { number, width: width * points, height: height * points, fragments, turned: 0 };
  const body = stretches.filter(({ line }) => line.bbox.y0 > height * 0.08);
  const hasSentence = body.some(({ words }) => isProse(words) && /[。.,，、;；]$/.test(words.at(-1)!.text));
  const isIllegible = confidenceOf(body.flatMap(({ words }) => words)) < LEGIBLE;
  return { ...page, isDrawing: !hasSentence && (isIllegible || sheetOf(page).figures.length > 0) };
}

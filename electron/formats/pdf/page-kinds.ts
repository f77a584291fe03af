import type { Page } from './fragments.ts';
import { type BarePage, squeezed } from './furniture.ts';

const DRAWING_SHEET = /说明书附图|Sheet\d+of\d+/;
const ONLY_CAPTIONS = /^(?:【(?:図[^】]+|国際調査報告)】)*$/;
/** What a font without character codes gives: private and control codes, or the letters of any script by chance. */
const UNREADABLE =
  /[\p{Co}\p{Cc}\p{Cn}\ufffd]|(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\p{sc=Hang}\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Zyyy}\p{sc=Zinh}])./gu;
const FEWEST_LETTERS = 10;

export const textOf = (pages: readonly Page[]) =>
  pages.flatMap(({ fragments }) => fragments.map(({ text }) => text)).join('');

export const hasWords = (pages: readonly Page[]) =>
  (textOf(pages).match(/\p{L}/gu)?.length ?? 0) >= FEWEST_LETTERS;

export function isGarbled(page: Page): boolean {
  const text = textOf([page]);
  return (text.match(UNREADABLE)?.length ?? 0) > text.length / 10;
}

export const isTurned = (pages: readonly Page[]) =>
  pages.reduce((sum, { turned }) => sum + turned, 0) >
  Math.max(textOf(pages).length, FEWEST_LETTERS * pages.length * 5);

/** A sheet of drawings, or a page without text. */
export const hasNoProse = (page: BarePage) =>
  page.isDrawing === true || DRAWING_SHEET.test(page.heads) || ONLY_CAPTIONS.test(squeezed(textOf([page])));

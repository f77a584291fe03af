import { stripTags, TAG } from '../../../shared/markup.ts';
import type { Span } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';

/** What is typed and completed as one: a word with its hyphens, a bracketed sign, a number or a mark. */
export interface Piece extends Span {
  /** Without the capital that starts a sentence; acronyms keep theirs. */
  word: string;
}

const SIGNS = /\(\d[\da-zA-Z'-]*(?:, ?\d[\da-zA-Z'-]*)*\)/;
const WORD = /[\p{L}\d]+(?:(?:[-'’/]|(?<=\d)\.(?=\d))[\p{L}\d]+)*/u;
const PIECE = new RegExp(`${TAG.source}|${SIGNS.source}|${WORD.source}|\\S`, 'gu');

const SIGN_CLASS = '(#)';
const NUMBER_CLASS = '#';
/** Stands before the first word of a text. */
export const START = '^';

const isCapital = (code: number) => code >= 65 && code <= 90;
export const withoutCapital = (word: string) =>
  isCapital(word.charCodeAt(0)) && /^(?:A|[A-Z][a-z][^A-Z]*)$/.test(word) ? word.toLowerCase() : word;

export function splitPieces(text: string): Piece[] {
  const pieces: Piece[] = [];
  const hasTags = text.search(TAG) >= 0;
  let end = 0;
  for (const piece of text.match(PIECE) ?? []) {
    const start = text.indexOf(piece, end);
    end = start + piece.length;
    if (!hasTags || stripTags(piece)) pieces.push({ word: withoutCapital(piece), start, end });
  }
  return pieces;
}

export const wordsOf = (text: string) => splitPieces(text).map(({ word }) => word);

/** The language model knows where a sign or a number goes, and never which. */
export function classOf(word: string): string {
  const first = word[0];
  if (first === '(') return word.length > 1 ? SIGN_CLASS : word;
  return first >= '0' && first <= '9' && /^[\d.]+$/.test(word) ? NUMBER_CLASS : word;
}

export const isMark = (word: string) => word.length === 1 && !/[\p{L}\d]/u.test(word);
export const isFunctionWord = (word: string) => english.isStopWord(word) || isMark(word);
export const takesSpace = (before: string, word: string) =>
  before !== START &&
  !(before.length === 1 && '([“'.includes(before)) &&
  !(word.length === 1 && ',.;:)]%”?!'.includes(word));

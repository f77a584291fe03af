// A link may hold only part of a name. Putting a whole name in its place would leave the rest standing twice.
import { type Span, textAt } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import { ordinalValue, readOrdinal } from '../notation/ordinals.ts';
import { stem } from '../words/stem.ts';
import type { Replacement } from './rewrite.ts';

const WORD = /[A-Za-z]+/g;
const LONGEST_NAME = 120;

const stemsOf = (text: string) => new Set(text.toLowerCase().match(WORD)?.map(stem));

/** The span with the words beside it that belong to the same name, going by another translation of that name. */
export function wholeName(target: string, { start, end }: Span, translation: string): Span {
  const linked = stemsOf(textAt(target, { start, end }));
  const missing = stemsOf(translation).difference(linked);
  const belongs = (word: string) => missing.has(stem(word.toLowerCase()));
  const from = Math.max(0, start - LONGEST_NAME);
  const before = [...target.slice(from, start).matchAll(WORD)].reverse();
  for (let i = 0, at = start; i < before.length; i++) {
    const [word, index] = [before[i][0], from + before[i].index];
    if (!/^[ -]$/.test(target.slice(index + word.length, at))) break;
    if (belongs(word)) start = index;
    else if (english.isStopWord(word.toLowerCase())) break;
    at = index;
  }
  let at = end;
  for (const [gapAndWord, word] of target.slice(end, end + LONGEST_NAME).matchAll(/[ -]([A-Za-z]+)/gy)) {
    at += gapAndWord.length;
    if (belongs(word)) end = at;
    else if (english.isStopWord(word.toLowerCase())) break;
  }
  return { start, end };
}

/** Where two names differ only in their ordinal, the stored wording stays. */
export function swapOrdinal(
  target: string,
  span: Span,
  oldName: string,
  newName: string,
): Replacement | undefined {
  const [old, wanted] = [readOrdinal(oldName), readOrdinal(newName)];
  if (!old || !wanted || oldName.slice(old.length) !== newName.slice(wanted.length)) return undefined;
  const found = [...textAt(target, span).matchAll(WORD)].find(([word]) => ordinalValue(word.toLowerCase()));
  if (found?.[0].toLowerCase() !== old.english) return undefined;
  const text = /^[A-Z]/.test(found[0])
    ? wanted.english[0].toUpperCase() + wanted.english.slice(1)
    : wanted.english;
  return { start: span.start + found.index, end: span.start + found.index + found[0].length, text };
}

import type { Span } from '../../../shared/text.ts';

const WORD = /[\p{L}\d’'-]+/gu;

/** Lower case, then capitals at the starts of words, then all capitals. */
export function nextCase(text: string): string {
  const [lower, upper] = [text.toLowerCase(), text.toUpperCase()];
  if (text === upper) return lower;
  const titled = text.replace(WORD, (word) => word[0].toUpperCase() + word.slice(1));
  return text === titled ? upper : titled;
}

/** The selection, or else the word at the caret. */
export function wordsAt(text: string, selection: Span): Span {
  if (selection.start < selection.end) return selection;
  const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
  }));
  return words.find(({ start, end }) => start <= selection.start && selection.start <= end) ?? selection;
}

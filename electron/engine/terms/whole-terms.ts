import type { SourceLanguage } from '../languages/index.ts';

const REACH = 2;

/** Whether a term may start at this place of a text: not after a negating prefix, nor inside a determiner. */
export function canStartTerm(language: SourceLanguage, text: string, start: number): boolean {
  const before = language.key(text.slice(Math.max(0, start - REACH), start));
  const { noStart } = language.terms;
  noStart.lastIndex = before.length;
  return !noStart.test(before + text.slice(start, start + 1));
}

import type { Run } from './knowledge.ts';

/** The keys that the tokeniser would make of a gloss, without its hyphens. A mark is a word of its own. */
export const wordsOf = (gloss: string): string[] =>
  gloss.toLowerCase().match(/'s\b|[\p{L}\d]+(?:\.\d+)?/gu) ?? [gloss];

/** Where `phrase` ends when it is read from `start`, with or without hyphens between its words; 0 when it is not there. */
export function phraseEnd<Word>(
  words: readonly Word[],
  start: number,
  phrase: readonly Word[],
  hyphen: Word,
): number {
  let end = start;
  for (let i = 0; i < phrase.length; i++, end++) {
    if (i > 0 && words[end] === hyphen) end++;
    if (words[end] !== phrase[i]) return 0;
  }
  return end;
}

/** Every place of `phrase` in `words`. All that looks for an English term goes by this. */
export function findPhrase<Word>(words: readonly Word[], phrase: readonly Word[], hyphen: Word): Run[] {
  const runs: Run[] = [];
  for (let start = words.indexOf(phrase[0]); start >= 0; start = words.indexOf(phrase[0], start + 1)) {
    const end = phraseEnd(words, start, phrase, hyphen);
    if (end > 0) runs.push({ start, end });
  }
  return runs;
}

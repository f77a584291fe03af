import type { Run } from './knowledge.ts';

/** The keys that the tokeniser would make of a gloss, without its hyphens. A mark is a word of its own. */
export const wordsOf = (gloss: string): string[] =>
  gloss.toLowerCase().match(/'s\b|[\p{L}\d]+(?:\.\d+)?/gu) ?? [gloss];

/** Where `phrase` stands in `words`, with or without hyphens between its words. */
export function findPhrase<Word>(words: readonly Word[], phrase: readonly Word[], hyphen: Word): Run[] {
  const runs: Run[] = [];
  for (let start = words.indexOf(phrase[0]); start >= 0; start = words.indexOf(phrase[0], start + 1)) {
    let [end, found] = [start + 1, 1];
    for (; found < phrase.length; found++, end++) {
      if (words[end] === hyphen) end++;
      if (words[end] !== phrase[found]) break;
    }
    if (found === phrase.length) runs.push({ start, end });
  }
  return runs;
}

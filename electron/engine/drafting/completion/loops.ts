import { isFunctionWord } from '../pieces.ts';

const LONGEST_LOOP = 12;

/** Whether the words end with a run that is said twice over: "a stator comprises a stator comprises". */
export function endsInLoop(words: readonly string[]): boolean {
  const end = words.length;
  for (let period = 1; period <= Math.min(LONGEST_LOOP, end / 2); period++) {
    let same = 0;
    while (same < period && words[end - 1 - same] === words[end - 1 - same - period]) same++;
    if (same === period) return true;
  }
  return false;
}

/** Whether `word` would make the last three words, one of them a content word, come for a second time. */
export function repeatsRun(words: readonly string[], word: string): boolean {
  const run = [...words.slice(-2), word];
  if (run.length < 3 || run.every(isFunctionWord)) return false;
  return words.some((_, at) => run.every((each, i) => words[at + i] === each));
}

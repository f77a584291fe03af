import { romanise } from '../languages/ja/kana.ts';
import { consonants } from '../languages/ja/sounds.ts';

const SHORTEST_PART = 3;
const LONGEST_PART = 12;

/** Without the mark of an opening vowel, which a word loses inside a compound. */
const soundOf = (latin: string) => consonants(latin).replace('A', '');

/** Gives, for a katakana word, the indexes of the English words that sound like it or like a part of it. */
export function createLoanwordFinder(englishWords: readonly string[]): (katakana: string) => number[] {
  const bySound = Map.groupBy(englishWords.keys(), (word) =>
    soundOf(englishWords[word].replace(/(?<!s)s$/, '')),
  );
  return (katakana) => {
    const sound = soundOf(romanise(katakana));
    const whole = sound.length > 1 ? bySound.get(sound) : undefined;
    if (whole) return whole;
    const parts: number[] = [];
    for (let start = 0; start < sound.length; start++)
      for (let end = start + SHORTEST_PART; end <= Math.min(sound.length, start + LONGEST_PART); end++)
        parts.push(...(bySound.get(sound.slice(start, end)) ?? []));
    return parts;
  };
}

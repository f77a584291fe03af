// Katakana spells English by sound, and keeps its consonants far better than its vowels.

const KANA_ROWS = {
  k: 'カキクケコ',
  g: 'ガギグゲゴ',
  s: 'サシスセソザズゼゾ',
  j: 'ジ',
  t: 'タチツテト',
  d: 'ダヂヅデド',
  n: 'ナニヌネノン',
  f: 'フ',
  b: 'バビブベボヴ',
  p: 'パピプペポ',
  m: 'マミムメモ',
  l: 'ラリルレロ',
};
const CONSONANT_OF_KANA = new Map(
  Object.entries(KANA_ROWS).flatMap(([consonant, row]) => Array.from(row, (kana) => [kana, consonant])),
);

const ENGLISH_SOUNDS: [RegExp, string][] = [
  [/(?<=[^s])s$/, ''],
  [/ph/g, 'f'],
  [/t(?=io)|th|c(?=[eiy])|z/g, 's'],
  [/t?ch/g, 't'],
  [/x/g, 'ks'],
  [/[cq]/g, 'k'],
  [/v/g, 'b'],
  [/(?<=[aeiou])r+(?![aeiouyr])|(?<=[aeiou])re$|gh/g, ''],
  [/r/g, 'l'],
  [/[aeiouyhw]/g, ''],
];

const blurred = (consonants: string) =>
  consonants
    .replace(/j/g, 'g')
    .replace(/m(?=[bp])/g, 'n')
    .replace(/(.)\1+/g, '$1');

const soundOfKatakana = (word: string) =>
  blurred(Array.from(word, (kana) => CONSONANT_OF_KANA.get(kana) ?? '').join(''));
const soundOfEnglish = (word: string) =>
  blurred(ENGLISH_SOUNDS.reduce((rest, [spelling, sound]) => rest.replace(spelling, sound), word));

const SHORTEST_PART = 3;

/** Gives, for a katakana word, the indexes of the English words that sound like it or like a part of it. */
export function createLoanwordFinder(englishWords: readonly string[]): (katakana: string) => number[] {
  const bySound = Map.groupBy(englishWords.keys(), (word) => soundOfEnglish(englishWords[word]));
  return (katakana) => {
    const sound = soundOfKatakana(katakana);
    const whole = sound.length > 1 ? bySound.get(sound) : undefined;
    if (whole) return whole;
    const parts: number[] = [];
    for (let start = 0; start < sound.length; start++)
      for (let end = start + SHORTEST_PART; end <= Math.min(sound.length, start + 12); end++)
        parts.push(...(bySound.get(sound.slice(start, end)) ?? []));
    return parts;
  };
}

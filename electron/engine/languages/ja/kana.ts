// Each row is a consonant with its a, i, u, e and o.
const ROWS = {
  '': 'アイウエオ',
  k: 'カキクケコ',
  g: 'ガギグゲゴ',
  s: 'サシスセソ',
  z: 'ザジズゼゾ',
  t: 'タチツテト',
  d: 'ダヂヅデド',
  n: 'ナニヌネノ',
  h: 'ハヒフヘホ',
  b: 'バビブベボ',
  p: 'パピプペポ',
  m: 'マミムメモ',
  r: 'ラリルレロ',
  y: 'ヤ ユ ヨ',
  w: 'ワヰ ヱヲ',
  // Small kana replace the vowel before them.
  '<': 'ァィゥェォ',
  '<y': 'ャ ュ ョ',
};
const SYLLABLES = new Map<string, string>([
  ...Object.entries(ROWS).flatMap(([consonant, row]) =>
    [...row].map((kana, i): [string, string] => [kana, consonant + 'aiueo'[i]]),
  ),
  ...Object.entries({
    シ: 'shi',
    ジ: 'ji',
    ヂ: 'ji',
    ヅ: 'zu',
    チ: 'chi',
    ツ: 'tsu',
    フ: 'fu',
    ヴ: 'vu',
    ン: 'n',
  }),
]);

const toKatakana = (text: string) =>
  text.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

const ONE_LETTER: Record<string, string> = { sh: 'S', ch: 'C', ts: 'T' };
const SPECIAL_SOUNDS: Record<string, string> = { ン: 'N', ッ: 'Q', ー: ':' };

/** A letter a sound: S, C and T are sh, ch and ts, N is ン, Q doubles a consonant and ":" lengthens a vowel. */
export const soundsOf = (katakana: string) =>
  Array.from(
    katakana.replace(/ウ(?=[ィェォ])/g, 'ワ'),
    (kana) => SPECIAL_SOUNDS[kana] ?? SYLLABLES.get(kana) ?? '',
  )
    .join('')
    .replace(/sh|ch|ts/g, (pair) => ONE_LETTER[pair])
    .replace(/.?</g, '')
    .replace(/(?<=[SCj])y/g, '');

/** Hepburn, without the marks of long vowels and doubled consonants. */
export const romanise = (kana: string) =>
  Array.from(toKatakana(kana), (letter) => SYLLABLES.get(letter) ?? '')
    .join('')
    .replace(/.?</g, '')
    .replace(/(?<=sh|ch|j)y/g, '');

import japaneseToTraditional from 'opencc-js/dict/JPShinjitaiCharacters';
import traditionalToSimplified from 'opencc-js/dict/TSCharacters';

const readPairs = (pairs: string) =>
  new Map(pairs.split('|').map((pair) => pair.split(' ', 2) as [string, string]));

/** One character at a time, so that a term folds the same alone as inside a sentence. */
export const SIMPLIFIED = readPairs(traditionalToSimplified);
// Taiwan writes 著 where the mainland writes 着.
SIMPLIFIED.set('著', '着');
for (const [traditional, simplified] of SIMPLIFIED) {
  SIMPLIFIED.set(traditional, SIMPLIFIED.get(simplified) ?? simplified);
}

const TRADITIONAL_OF_KANJI = readPairs(japaneseToTraditional);
const SIMPLIFIED_FORMS = new Set(SIMPLIFIED.values());

export const kanjiToChinese = (text: string) =>
  Array.from(text, (kanji) => {
    const traditional = TRADITIONAL_OF_KANJI.get(kanji) ?? kanji;
    return SIMPLIFIED.get(traditional) ?? traditional;
  }).join('');

// Of the reformed kanji, these are everyday characters of Chinese too, with another meaning.
const SHARED_WITH_CHINESE = new Set('予欠缶芸弁糸浜為偽研翻真慎瓶粧稜群峰床唇秘併概恒晋晃萌褒');

/** A form that Japanese uses and neither Chinese script does, such as 図 or 発. */
export const isJapaneseForm = (character: string) =>
  TRADITIONAL_OF_KANJI.has(character) &&
  !SIMPLIFIED_FORMS.has(character) &&
  !SIMPLIFIED.has(character) &&
  !SHARED_WITH_CHINESE.has(character);

let japaneseForms: RegExp | undefined;

export const hasJapaneseForm = (text: string) =>
  (japaneseForms ??= new RegExp(
    `[${[...TRADITIONAL_OF_KANJI.keys()].filter(isJapaneseForm).join('')}]`,
    'u',
  )).test(text);

export function isMostlyTraditional(text: string): boolean {
  let lead = 0;
  for (const character of text.slice(0, 5000)) {
    if ((SIMPLIFIED.get(character) ?? character) !== character) lead += 3;
    else if (SIMPLIFIED_FORMS.has(character)) lead -= 1;
  }
  return lead > 0;
}

/** Undefined for a text that both scripts write alike. */
export function scriptOf(text: string): 'zh-Hans' | 'zh-Hant' | undefined {
  if (isMostlyTraditional(text)) return 'zh-Hant';
  return [...text].some((character) => SIMPLIFIED_FORMS.has(character)) ? 'zh-Hans' : undefined;
}

export const hasCjk = (text: string) => /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text);

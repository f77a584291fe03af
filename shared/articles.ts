export const ARTICLES: readonly string[] = ['a', 'an', 'the'];
/** Of a word in lower case. */
export const isArticle = (word: string) => ARTICLES.includes(word);
/** Any article, for use inside a pattern. */
export const ARTICLE = `(?:${ARTICLES.join('|')})`;
/** "a" or "an" and its space at the end of a text. The A of "type-A" is none. */
export const INDEFINITE_ARTICLE_AT_END = /(?<![\w-])(an?) $/i;

const SILENT_H = /^(?:hour|honest|hono|heir)/;
const SOUNDS_LIKE_CONSONANT = /^(?:uni(?![dmn])|unid[i]|u[bcfklrstv][aeiou]|eu|ewe|onc?e\b)/;
const LETTER_NAMED_WITH_VOWEL = /^[AEFHILMNORSX]/;
const SPOKEN_AS_WORD = /^(?:RAM|ROM|LAN|SIM|MEMS|NAND|NOR|FIFO|LASER|RADAR|LIDAR|MIMO|MOS|FIG)/;

/** "a" or "an", by the sound that the phrase starts with. */
export function indefiniteArticle(phrase: string): 'a' | 'an' {
  const word = /^[A-Za-z]+|^\d+/.exec(phrase.trimStart())?.[0] ?? '';
  if (/^\d/.test(word)) return /^(?:8|(?:11|18)(?:\d{3})*$)/.test(word) ? 'an' : 'a';
  const spelledOut = word.length === 1 || /^[A-Z]{2,5}s?$|^[a-z][A-Z]/.test(word);
  if (spelledOut && !SPOKEN_AS_WORD.test(word))
    return LETTER_NAMED_WITH_VOWEL.test(word.toUpperCase()) ? 'an' : 'a';
  const lower = word.toLowerCase();
  return SILENT_H.test(lower) || (/^[aeiou]/.test(lower) && !SOUNDS_LIKE_CONSONANT.test(lower)) ? 'an' : 'a';
}

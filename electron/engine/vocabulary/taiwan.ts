import { languages } from '../languages/index.ts';
import { longestTerms, piecesOf } from '../text/spot-terms.ts';
import { stem } from '../words/stem.ts';
import type { Vocabulary } from './vocabulary.ts';

const likeliest = (vocabulary: Vocabulary, key: string) =>
  vocabulary.senses(key, { script: 'zh-Hant' }).at(0);

/** The mainland's word for what a word means in Taiwan, where that is another: 存储器 for 記憶體. */
function mainlandWord(vocabulary: Vocabulary, key: string): string | undefined {
  const forms = likeliest(vocabulary, key)?.forms['zh-Hans'] ?? [];
  const keys = forms.filter(({ isRare }) => !isRare).map(({ text }) => languages.zh.key(text));
  return keys.includes(key) ? undefined : keys.at(0);
}

/** The key of a Taiwanese term as the mainland would write it; undefined where it has the same words. */
export function mainlandKey(vocabulary: Vocabulary, key: string): string | undefined {
  const words = longestTerms(piecesOf(languages.zh, key), {
    startsKey: vocabulary.startsKey,
    find: (word) => (vocabulary.has(word) ? (mainlandWord(vocabulary, word) ?? word) : undefined),
  });
  const converted = words.reduceRight(
    (text, { start, end, term }) => text.slice(0, start) + term + text.slice(end),
    key,
  );
  return converted === key ? undefined : converted;
}

/**
 * Whether English that a Simplified text taught for a word would mislead in a Taiwanese one: 程序 is a program on the
 * mainland, and a procedure in Taiwan.
 */
export function misleadsInTaiwan(vocabulary: Vocabulary, key: string, english: string): boolean {
  const inTaiwan = likeliest(vocabulary, key);
  if (!inTaiwan || inTaiwan.english.includes(vocabulary.senses(key, { script: 'zh-Hans' })[0].english[0]))
    return false;
  return ![...inTaiwan.english, ...inTaiwan.noun, ...inTaiwan.modifier].some(
    (words) => stem(words) === stem(english),
  );
}

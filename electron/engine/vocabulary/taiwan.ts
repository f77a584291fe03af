import { languages } from '../languages/index.ts';
import { longestTerms, piecesOf } from '../text/spot-terms.ts';
import type { Vocabulary } from './vocabulary.ts';

const likeliest = (vocabulary: Vocabulary, key: string) => vocabulary.senses(key, { script: 'zh-Hant' }).at(0);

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

/** Whether the mainland uses the same characters for something else: 程序 is a program there, and a procedure in Taiwan. */
export function isFalseFriend(vocabulary: Vocabulary, key: string): boolean {
  if (mainlandWord(vocabulary, key) === undefined) return false;
  const onMainland = vocabulary.senses(key, { script: 'zh-Hans' })[0];
  return !likeliest(vocabulary, key)!.english.includes(onMainland.english[0]);
}

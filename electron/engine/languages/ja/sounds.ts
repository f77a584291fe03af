import { distance } from 'fastest-levenshtein';
import type { Token } from '../../text/token.ts';
import { remember } from '../../remember.ts';
import { romanise } from './kana.ts';

const rewriter = (rules: [RegExp, string][]) =>
  remember((word) => rules.reduce((text, [pattern, sound]) => text.replace(pattern, sound), word));

/** Evens out the spellings of a Japanese name, and the voicing that its parts take in compounds. */
const nameSound = rewriter([
  [/[^a-z]/g, ''],
  [/(?<=o)(?:u|h(?![aiueo]))/g, ''],
  [/m(?=[bmp])/g, 'n'],
  [/(?:sh|ch|j)y?/g, 's'],
  [/ts|z/g, 's'],
  [/g/g, 'k'],
  [/d/g, 't'],
  [/[bpf]/g, 'h'],
  [/(.)\1+/g, '$1'],
]);

/** The consonants that a Japanese ear hears in a word, since a loanword keeps those and not its vowels. */
export const consonants = rewriter([
  [/[^a-z]/g, ''],
  [/[st]ion|t?ch|sh|th|ts|c(?=[eiy])|d?g(?=[eiy])|[jz]/g, 's'],
  [/ph|f/g, 'h'],
  [/x/g, 'ks'],
  [/[cq]/g, 'k'],
  [/(?<=[aeiou])r+(?![aeiouyr])|gh|(?<=n)g$/g, ''],
  [/l/g, 'r'],
  [/v/g, 'b'],
  [/m(?=[bp])/g, 'n'],
  [/(.)\1+/g, '$1'],
  [/^[aeiouwy]+/, 'A'],
  [/[aeiouwy]/g, ''],
]);

const likeness = (a: string, b: string) => 1 - distance(a, b) / Math.max(a.length, b.length);

function asLoanword(romanised: string, word: string): number {
  const [heard, written] = [consonants(romanised), consonants(word)];
  const close = Math.min(heard.length, written.length) > 1 ? likeness(heard, written) : 0;
  if (close >= 0.6) return close ** 3 * Math.min(1, heard.length / 3);
  // One loanword is often several English words: ソースドライバ.
  return written.length > 2 && (heard.startsWith(written) || heard.endsWith(written.replace('A', '')))
    ? 0.3
    : 0;
}

function asName(romanised: string, word: string): number {
  const [heard, written] = [nameSound(romanised), nameSound(word)];
  const [short, long] = heard.length < written.length ? [heard, written] : [written, heard];
  if (short.length < 2) return 0;
  if (short === long) return short.length > 2 ? 1 : 0.3;
  if (long.startsWith(short) || long.endsWith(short)) return Math.min(1, (short.length / 5) ** 2);
  if (short.length > 2 && long.includes(short)) return Math.min(1, (short.length / 6) ** 2);
  const close = short.length > 3 ? likeness(heard, written) : 0;
  return close >= 0.6 ? close ** 3 : 0;
}

/** How much English words sound like a Japanese one, from 0 to 1; undefined for a word with no known sound. */
export function soundMatcher({ key, kana: spoken }: Token): ((word: string) => number) | undefined {
  const kana = /^[ぁ-ゖァ-ー]+$/.test(key) ? key : spoken;
  if (!kana) return undefined;
  const romanised = romanise(kana);
  return /^[ァ-ー]+$/.test(key)
    ? (word) => Math.max(asLoanword(romanised, word), nameSound(romanised) === nameSound(word) ? 1 : 0)
    : (word) => asName(romanised, word);
}

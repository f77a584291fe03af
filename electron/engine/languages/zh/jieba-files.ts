import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { writeDictionary } from '../../text/dictionary.ts';

const require = createRequire(import.meta.url);
const compiled = (name: string) => fileURLToPath(import.meta.resolve(`#data/jieba-${name}`));

/** Jieba's dictionary and our additions to it: a word, its frequency and its tag on each line. */
export const wordFiles = () =>
  ['@node-rs/jieba/dict.txt', '#resources/jieba-more-words.txt'].map((name) => require.resolve(name));

/** The same words, as the build divides them for nodejieba. */
export const dividedFiles = () => ({
  scale: compiled('scale.txt'),
  common: compiled('common.txt'),
  rare: compiled('rare.tsv'),
});

/** Nearly half of the words have this frequency. */
const RARE = 3;

export const OPENING_LENGTH = 2;

/**
 * nodejieba builds all that it loads twice, but a word that is inserted later only once. So the rare words wait, listed
 * by their opening. An inserted word gets the median frequency of the main dictionary, whose sum scales all others:
 * three lines stand in for that, and the common words are loaded as the user's.
 */
export function divideWords(text: string): Record<keyof ReturnType<typeof dividedFiles>, string> {
  const lines = text.split(/\r?\n/).filter(Boolean);
  const words = new Map(lines.map((line) => line.split(' ')).map((fields) => [fields[0], fields]));
  const common: string[] = [];
  const rare = new Map<string, string[]>();
  let sum = 0;
  for (const [word, frequency, tag] of words.values()) {
    sum += Number(frequency);
    if (Number(frequency) !== RARE || word.length < OPENING_LENGTH) {
      common.push(`${word} ${frequency} ${tag}\n`);
      continue;
    }
    const opening = word.slice(0, OPENING_LENGTH);
    rare.set(opening, [...(rare.get(opening) ?? []), `${word} ${tag}`]);
  }
  return {
    scale: `unknown 1 x\nmedian ${RARE} x\nrest ${sum - RARE - 1} x\n`,
    common: common.join(''),
    rare: writeDictionary(rare),
  };
}

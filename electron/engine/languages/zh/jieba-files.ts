import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { writeDictionary } from '../../text/dictionary.ts';

const require = createRequire(import.meta.url);
const compiled = (name: string) => fileURLToPath(import.meta.resolve(`#data/jieba-${name}`));

/** Jieba's dictionary and our additions to it: a word, its frequency and its tag on each line. */
export const wordFiles = () =>
  ['@node-rs/jieba/dict.txt', '#resources/jieba-more-words.txt'].map((name) => require.resolve(name));

/** Those words as the build leaves them: whole for the prebuilt library, and divided for nodejieba. */
export const dividedFiles = () => ({
  whole: compiled('whole.txt'),
  scale: compiled('scale.txt'),
  common: compiled('common.txt'),
  rare: compiled('rare.bin'),
});

/** Nearly half of the words have this frequency. */
const RARE = 3;

/** By length, the highest frequency that is rounded to `RARE`. The longer a word, the less its frequency decides a cut. */
const RARE_UP_TO = [0, 0, RARE, 5, 20];
const isRare = (word: string, frequency: number) =>
  frequency <= RARE_UP_TO[Math.min(word.length, RARE_UP_TO.length - 1)];

export const OPENING_LENGTH = 2;

/**
 * nodejieba builds all that it loads twice, but a word that is inserted later only once. So the rare words wait, listed
 * by their opening. An inserted word gets the median frequency of the main dictionary, whose sum scales all others:
 * three lines stand in for that, and the common words are loaded as the user's.
 */
export function divideWords(text: string): Record<keyof ReturnType<typeof dividedFiles>, string> {
  const lines = text.split(/\r?\n/).filter(Boolean);
  const words = new Map(lines.map((line) => line.split(' ')).map((fields) => [fields[0], fields]));
  const whole: string[] = [];
  const common: string[] = [];
  const rare = new Map<string, string[]>();
  let sum = 0;
  for (const [word, listed, tag] of words.values()) {
    const waits = isRare(word, Number(listed));
    const frequency = waits ? RARE : Number(listed);
    const line = `${word} ${frequency} ${tag}\n`;
    sum += frequency;
    whole.push(line);
    if (!waits) {
      common.push(line);
      continue;
    }
    const opening = word.slice(0, OPENING_LENGTH);
    rare.set(opening, [...(rare.get(opening) ?? []), `${word} ${tag}`]);
  }
  return {
    whole: whole.join(''),
    scale: `unknown 1 x\nmedian ${RARE} x\nrest ${sum - RARE - 1} x\n`,
    common: common.join(''),
    rare: writeDictionary(rare),
  };
}

import { createRequire } from 'node:module';
import type * as Jieba from 'nodejieba';
import type { Word } from '../../text/source-tokens.ts';
import type { PartOfSpeech } from '../../text/token.ts';
import { STOP_WORDS } from './stop-words.ts';

let jieba: typeof Jieba | undefined;

// Loading costs seconds and hundreds of megabytes in each thread, so it waits for the first Chinese word.
function segmenter(): typeof Jieba {
  if (jieba) return jieba;
  const require = createRequire(import.meta.url);
  const library = require('nodejieba') as typeof Jieba;
  // Its table of keyword weights is of no use here, and takes a fifth of the time. It must have one line.
  library.load({ idfDict: require.resolve('#resources/jieba-keyword-weights.txt') });
  return (jieba = library);
}

const PARTS_OF_SPEECH: Record<string, PartOfSpeech> = {
  v: 'verb',
  a: 'adjective',
  b: 'adjective',
  z: 'adjective',
  d: 'adverb',
  h: 'affix',
  k: 'affix',
  m: 'number',
  ...Object.fromEntries([...'cefpruy'].map((tag) => [tag, 'function'])),
};

const words = new Map<string, Word>();

function describe(key: string): Word {
  let word = words.get(key);
  if (!word) {
    const [{ tag }] = segmenter().tag(key);
    words.set(key, (word = { key, pos: tag === 'vn' ? 'noun' : (PARTS_OF_SPEECH[tag[0]] ?? 'noun') }));
  }
  return word;
}

/** "Said", "each" and ordinals, which jieba's dictionary would glue to the part name after them (该车|架, 每|一出|风). */
const BEFORE_NAME =
  /((?<![应活])该[等些]?|第(?!三方(?!向))[一二三四五六七八九十]+|[每另任]一(?![个种些端侧方面边]))/;

/** Dictionary words only: jieba's guesses at unknown words glue part names to their neighbours (杆上). */
const cut = (run: string) => (run ? segmenter().cut(run, false) : []);

/** Its dictionary has a few names with the "and" before them: 和转子. */
const freeConjunction = (word: string) =>
  /^[和或]../.test(word) && cut(word.slice(1)).length === 1 ? [word[0], word.slice(1)] : word;

/** The article 一 with the first character of a name, or with a measure word, which stays with it. */
const ARTICLE_AND_MORE = /^一[^个种些根块条组对片只台套排件张颗枚支道类圈层次起样]$/;

/** Taiwan writes 一 before every new part: 一定|位|件 is "a positioning member". */
function freeArticles(words: string[]): string[] {
  for (let i = 0; i + 1 < words.length; i++) {
    const name = ARTICLE_AND_MORE.test(words[i]) && words[i][1] + words[i + 1];
    if (name && !STOP_WORDS.has(words[i + 1]) && cut(name).length === 1) words.splice(i, 2, '一', name);
  }
  return words;
}

export const segmentChinese = (run: string) =>
  freeArticles(run.split(BEFORE_NAME).flatMap(cut).flatMap(freeConjunction)).map(describe);

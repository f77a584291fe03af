import type { Word } from '../../text/source-tokens.ts';
import type { PartOfSpeech } from '../../text/token.ts';
import { jieba } from './jieba.ts';
import { STOP_WORDS } from './stop-words.ts';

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
    const tag = jieba().tagOf(key);
    words.set(key, (word = { key, pos: tag === 'vn' ? 'noun' : (PARTS_OF_SPEECH[tag[0]] ?? 'noun') }));
  }
  return word;
}

/** "Said", "each" and ordinals, which jieba's dictionary would glue to the part name after them (该车|架, 每|一出|风). */
const BEFORE_NAME =
  /((?<![应活])该[等些]?|第(?!三方(?!向))[一二三四五六七八九十]+|[每另任]一(?![个种些端侧方面边]))/;

const cut = (run: string) => (run.length > 1 ? jieba().cut(run) : [...run]);

/** Its dictionary has a few names with the "and" before them: 和转子. */
const startsWithConjunction = (word: string) =>
  word.length > 2 && '和或'.includes(word[0]) && cut(word.slice(1)).length === 1;

/** The article 一 with the first character of a name, or with a measure word, which stays with it. */
const ARTICLE_AND_MORE = /^一[^个种些根块条组对片只台套排件张颗枚支道类圈层次起样]$/;

/** Taiwan writes 一 before every new part: 一定|位|件 is "a positioning member". */
function freeArticles(words: string[]): string[] {
  for (let i = 0; i + 1 < words.length; i++) {
    const name = words[i][0] === '一' && ARTICLE_AND_MORE.test(words[i]) && words[i][1] + words[i + 1];
    if (name && !STOP_WORDS.has(words[i + 1]) && cut(name).length === 1) words.splice(i, 2, '一', name);
  }
  return words;
}

export function segmentChinese(run: string): Word[] {
  const cutWords: string[] = [];
  for (const part of run.split(BEFORE_NAME))
    for (const word of cut(part)) {
      if (startsWithConjunction(word)) cutWords.push(word[0], word.slice(1));
      else cutWords.push(word);
    }
  return freeArticles(cutWords).map(describe);
}

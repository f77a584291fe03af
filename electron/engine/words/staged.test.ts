import { describe, expect, test } from 'vitest';
import { languages } from '../languages/index.ts';
import { learnFromLeftovers, leftoverPairs } from './leftovers.ts';
import { alignInStages } from './staged.ts';
import { knowledgeOf, linkedWords, pairOf } from './testing.ts';

const { zh } = languages;

describe('the worked example of Huang et al.', () => {
  const pair = pairOf(
    zh,
    '你 可以 用 遙控器 改變 許多 功能 。',
    'You can change a lot of functions with the remote control .',
  );
  const knowledge = knowledgeOf({
    你: ['you'],
    可以: ['can', 'may', 'possible'],
    用: ['use'],
    以: ['use', 'by', 'with'],
    遥控器: ['remote control'],
    改变: ['change', 'alter'],
    许多: ['many', 'much', 'a lot of'],
    功能: ['function', 'capability'],
  });

  /** For each English word, its source word counted from 1, as the paper's tables have it. */
  function row(without) {
    const links = alignInStages(zh, knowledge, pair, without);
    return pair.target.map((_, j) => (links.find((link) => link[1] === j)?.[0] ?? -1) + 1).join(' ');
  }

  test.each([
    ['surface forms (Table 6)', ['lemmas', 'synonyms', 'articles'], '1 2 5 6 6 6 0 0 0 4 4 8'],
    ['lemmas (Table 7)', ['synonyms', 'articles'], '1 2 5 6 6 6 7 0 0 4 4 8'],
    ['synonyms (Table 9)', ['articles'], '1 2 5 6 6 6 7 3 0 4 4 8'],
    ['the article (Table 15)', [], '1 2 5 6 6 6 7 3 4 4 4 8'],
  ])('%s', (_, without, expected) => expect(row(without)).toBe(expected));
});

test('的 joins the word before it where the two make a dictionary word (Table 13)', () => {
  const pair = pairOf(zh, '你 的 房間 真是 亂', 'your room is really messy');
  const knowledge = knowledgeOf({ 你: ['you'], 你的: ['your'], 的: ['really'], 真是: ['really'] });
  expect(linkedWords(pair, alignInStages(zh, knowledge, pair))).toEqual([
    '你/your',
    '的/your',
    '真是/really',
  ]);
});

test('a phrase is linked before a single word can take part of it', () => {
  const pair = pairOf(zh, '控制 遙控器', 'remote control');
  const knowledge = knowledgeOf({ 控制: ['control'], 遥控器: ['remote control'] });
  expect(linkedWords(pair, alignInStages(zh, knowledge, pair))).toEqual(['遙控器/remote', '遙控器/control']);
});

describe('leftovers', () => {
  const linked = (source, target, links = []) => ({ ...pairOf(zh, source, target), links });

  test('each pairing scores one over the number of source leftovers, and runs count too', () => {
    const pair = linked('自助 旅行 使 可以 的', 'self-arranged traveling enables quick', [[1, 1]]);
    const found = leftoverPairs(pair, (key) => key !== '自助');
    expect(found.map(({ target, score }) => [target.map(({ key }) => key).join(' '), score])).toEqual([
      ['self-arranged', 0.25],
      ['enables', 0.25],
      ['quick', 0.25],
      ['enables quick', 0.25],
    ]);
  });

  test('a pair enters the dictionary above a score of 1', () => {
    const once = [
      linked('节食', 'dieting'),
      linked('上网 想起', 'browsing'),
      linked('上网 想起', 'browsing'),
    ];
    expect(learnFromLeftovers(zh, once).size).toBe(0);
    expect([...learnFromLeftovers(zh, [...once, linked('节食', 'dieting')])]).toEqual([
      ['节食', ['dieting']],
    ]);
  });

  test('a word that is often left over alone becomes a stop word', () => {
    const pairs = [linked('嘛', 'indeed'), linked('嘛', 'indeed')];
    const oneSided = Array(3).fill(linked('好 嘛', 'good', [[0, 0]]));
    expect(learnFromLeftovers(zh, pairs).has('嘛')).toBe(true);
    expect(learnFromLeftovers(zh, [...pairs, ...oneSided]).has('嘛')).toBe(false);
  });
});

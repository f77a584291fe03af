import { followedBy, type Noun, sequence, withArticle, words } from '../../../common/tree.ts';
import {
  action,
  type ChineseRule,
  firstOf,
  only,
  plain,
  type Reading,
  reworded,
  rule,
  wordsOf,
} from '../base/reading.ts';
import { INTRODUCING, NUMBERED } from '../base/word-classes.ts';
import { closeList, definite, describe, determine, edit, isNoun, isOpenList, qualify } from './nouns.ts';

const isDefinite = (determiner: Reading) => /^(?:the|each)/.test(wordsOf(determiner).text);

export const NAME_RULES: ChineseRule[] = [
  rule('N', 'NAME', 0),
  // 壳体(10)
  rule('N', 'NAME|REGION SIGN', -0.5, (name, signs) =>
    edit(
      name,
      () => ({
        signs: wordsOf(signs),
        plural: signs.plural && !wordsOf(signs).text.includes(';'),
        article: NUMBERED.test(name.key) ? 'none' : undefined,
      }),
      {
        signed: true,
        preposition: undefined,
      },
    ),
  ),
  // 壳体10
  rule('N', 'NAME NUMBER', -0.3, (name, signs) =>
    edit(
      name,
      () => ({
        signs: wordsOf(signs),
        plural: /、|\d{3}[a-z]?[-~]/.test(signs.key),
        article: NUMBERED.test(name.key) ? 'none' : undefined,
      }),
      { signed: true },
    ),
  ),
  // 收发器10a和10b
  rule(
    'NUMBER',
    'NUMBER AND NUMBER',
    -1,
    (a, and, b) =>
      plain(
        words(`${wordsOf(a).text} ${wordsOf(and).text} ${wordsOf(b).text}`, {
          start: wordsOf(a).from!.start,
          end: wordsOf(b).from!.end,
        }),
        `${a.key}、${b.key}`,
      ),
    {
      weigh: (a, and, b) => only(and.key !== '、' && /^\d/.test(a.key) && a.key.length === b.key.length),
    },
  ),
  rule('N', 'N ASIDE', 0, (noun, aside) => ({ ...noun, phrase: followedBy(noun.phrase, aside.phrase) })),
  // 发光二极管(LED)芯片
  rule('N', 'N ASIDE NAME', 0.5, (first, aside, name) =>
    qualify(name, sequence(withArticle(first.phrase, 'none'), aside.phrase)),
  ),
  // 第一和第二电极
  rule(
    'N',
    'ORDINAL AND N',
    -0.5,
    (first, and, noun) =>
      edit(qualify(noun, sequence(first.phrase, and.key === '、' ? reworded(and, ',') : and.phrase)), () => ({
        plural: wordsOf(and).text === 'and',
      })),
    { weigh: (_, __, noun) => only(noun.key.startsWith('第') && isNoun(noun)) },
  ),
  rule('NB', 'N', 0),
  rule('NB', 'REGION', 0.1),
  // 左右两侧
  rule(
    'REGION',
    'BOTH NAME',
    -2.2,
    (both, side) => ({
      ...edit(qualify(side, both.phrase), () => ({ plural: true, article: 'the' })),
      preposition: words(side.key === '侧' ? 'on' : 'at'),
    }),
    { weigh: (_, side) => only(/^[侧端面]$/.test(side.key)) },
  ),
  rule('NB', 'FIXED', 0, (fixed) => ({ ...fixed, determined: true })),
  rule('NB', 'DETERMINER NB', 0, determine, {
    weigh: (determiner, noun) =>
      only(isNoun(noun) && !(noun.phrase as Noun).determiner) +
      // 部分容纳于杯中的刀片
      (noun.modified && determiner.key === '部分' ? 2 : 0) +
      (noun.modified ? (isDefinite(determiner) || noun.opensWithNoun ? 0.6 : -0.2) : 0),
  }),
  // 所述两个, 每个所述: the article says nothing more.
  rule(
    'DETERMINER',
    'DETERMINER DETERMINER',
    0.2,
    (first, second) => {
      const [a, b] = [wordsOf(first), wordsOf(second)];
      const text =
        a.text === 'the' && b.text === 'any'
          ? 'any'
          : a.text === 'the'
            ? `the ${b.text.replace(/^an?(?: |$)/, '')}`.trim()
            : /^(?:each|a)$/.test(a.text) && b.text === 'the'
              ? a.text
              : `${a.text.replace(/ of$/, '').replace(/^a$/, 'one')} of ${b.text}`;
      return {
        key: first.key,
        plural: first.plural || second.plural || text.endsWith('of the'),
        phrase: words(text, { start: a.from!.start, end: b.from!.end }),
      };
    },
    {
      weigh: (first, second) =>
        only((wordsOf(first).text === 'the') !== wordsOf(second).text.startsWith('the')),
    },
  ),
  // 至少一组的隔板
  rule('DETERMINER', 'DETERMINER DE', -0.2, undefined, {
    weigh: (count) => only(/[一两二三多数][个组对排种条根层]|以上$/.test(count.key)),
  }),
  rule('NB', 'ITS NB', 0.3, determine, {
    weigh: (_, noun) => only(isNoun(noun) && !(noun.phrase as Noun).determiner),
  }),
  // 齿轮和轴两者
  rule(
    'NP',
    'LIST PRONOUN',
    -0.3,
    (all, both) => ({
      ...closeList(all),
      phrase:
        all.phrase.kind === 'list'
          ? {
              ...all.phrase,
              items: all.phrase.items.with(0, sequence(reworded(both, ''), all.phrase.items[0])),
            }
          : all.phrase,
    }),
    {
      weigh: (_, both) => only(both.key.endsWith('者')),
    },
  ),
  // 其上端
  rule('NP', 'ITS REGION', 0, (its, region) => describe(region, reworded(its, 'thereof'))),
  rule('NP', 'PRONOUN', 1.2, (pronoun) => ({
    ...pronoun,
    phrase: { kind: 'noun', head: wordsOf(pronoun), article: 'none' },
  })),
  rule('NP', 'NB', 0),
  rule('X', 'NP', 0),
  rule('X', 'LIST', 0, undefined, { weigh: (items) => (isOpenList(items) ? 0.5 : 0) }),
  rule(
    'X',
    'KIND X',
    -0.8,
    (kind, noun) => ({ ...noun, determined: true, phrase: sequence(reworded(kind, ''), noun.phrase) }),
    { weigh: (_, noun) => only(noun.phrase.kind === 'sequence') },
  ),
  // 一种 belongs to the head, past any owner: 一种灯的制造方法
  rule('NP', 'KIND NP', -0.8, determine, {
    weigh: (_, noun) => only(isNoun(noun) && !(noun.phrase as Noun).determiner),
  }),
  // 图1至图3
  rule('FIXED', 'FIXED TO FIXED', -1, (first, to, last) =>
    plain(sequence(first.phrase, to.phrase, last.phrase), first.key),
  ),
  // 所述根据请求确定地址 names a step of an earlier claim.
  rule(
    'X',
    'DETERMINER VPS',
    1,
    (said, verbs) => ({
      ...plain(sequence(reworded(said, ''), action('gerund', verbs))),
      determined: true,
      isStep: true,
    }),
    {
      weigh: (said, verbs) =>
        only(
          said.key === '所述' &&
            firstOf(verbs).object &&
            !firstOf(verbs).holds &&
            !firstOf(verbs).modal &&
            !firstOf(verbs).frame.state &&
            !INTRODUCING.test(verbs.key),
        ) + (firstOf(verbs).adjuncts.length + firstOf(verbs).complements.length > 0 ? 0 : 2),
      doubt: 0.2,
    },
  ),
  // 根据权利要求1所述的灯
  rule('NP', 'CLAIMS NP', 0, (claims, noun) => describe(definite(noun), claims.phrase)),
];

import { type Phrase, sequence, words } from '../../../common/tree.ts';
import {
  action,
  changed,
  type ChineseRule,
  firstOf,
  inForm,
  lacksObject,
  only,
  predicate,
  type Reading,
  reworded,
  rule,
  verbal,
  wordsOf,
} from '../base/reading.ts';
import { INTRODUCING } from '../base/word-classes.ts';
import { adverb, complement, isCopula } from './verbs.ts';
import { asNoun } from './nouns.ts';

const PLACING = /^(?:设|设置|布置|配置|排列|排布|分布|安装|放置)$/;

function purpose(used: Reading, phrase: Phrase): Reading {
  const head = reworded(used, 'use');
  return verbal(
    predicate(
      head,
      '用于',
      {},
      {
        voice: 'passive',
        complements: [sequence('for', phrase)],
        attributive: sequence({ ...head, text: 'for' }, phrase),
      },
    ),
  );
}

export const AUXILIARY_RULES: ChineseRule[] = [
  rule(
    'VP',
    'ADVERB VP',
    0,
    (word, verb) =>
      adverb(
        verb,
        word.key === '相对' && /[动转定]$/.test(verb.key)
          ? reworded(word, 'relative to each other')
          : word.key === '相对' && firstOf(verb).head.text === 'be'
            ? reworded(word, 'relatively')
            : wordsOf(word),
      ),
    {
      weigh: (word, verb) =>
        ((word.key === '更' ||
          (word.wasAdjective && !/^(?:相对|完全|基本|大致|明显|显著)$/.test(word.key))) &&
        firstOf(verb).head.text === 'be'
          ? 2
          : 0) +
        (/^(?:配合|匹配)$/.test(word.key) && !firstOf(verb).frame.state ? 3 : 0) +
        (/^(?:电|信号|部分|通信|螺纹|传动|无线|机械|驱动)$/.test(word.key) && !/[连接耦通覆]/.test(verb.key)
          ? 3
          : 0),
    },
  ),
  rule('VP', 'IDLE VP', 0.3, (_, verb) => verb, {
    weigh: (idle, verb) =>
      idle.key === '为' && verb.key === '有'
        ? Infinity
        : /^[均都皆则相系会]$/.test(idle.key)
          ? -0.3
          : /^[为正将来去而且再又]$/.test(idle.key)
            ? 2.2
            : 0.3,
  }),
  // 所产生的
  rule('VP', 'SUO VP', 0.2, (_, verb) => changed(verb, () => ({ voice: 'passive' })), {
    weigh: (_, verb) => only(lacksObject(firstOf(verb))),
  }),
  // 按下即可
  rule('VP', 'VP MODAL', 0.5, (verb, suffices) => adverb(verb, reworded(suffices, 'simply')), {
    weigh: (_, suffices) => only(suffices.key === '即可'),
  }),
  // 是否在移动
  rule('WHETHER', 'WHETHER AT', 0.5),
  rule('VP', 'VP DE', 2, undefined, { weigh: (_, de) => only(de.key === '的') }),
  rule('VP', 'NOT VP', -0.2, (not, verb) => changed(verb, () => ({ negation: wordsOf(not) })), {
    weigh: (_, verb) => only(!firstOf(verb).negation),
  }),
  rule(
    'VP',
    'MODAL VP',
    -0.2,
    (modal, verb) =>
      changed(verb, ({ attributive }) => ({
        modal: wordsOf(modal),
        attributive:
          attributive && verb.key === '用于' ? sequence(reworded(modal, ''), attributive) : undefined,
      })),
    { weigh: (_, verb) => only(!firstOf(verb).modal && !firstOf(verb).negation) },
  ),
  rule(
    'VP',
    'MODAL VP',
    0.3,
    (modal, verb) =>
      changed(verb, () => ({ modal: reworded(modal, wordsOf(modal).text.replace('can', 'may')) })),
    { weigh: (_, verb) => only(!firstOf(verb).modal) + (INTRODUCING.test(verb.key) ? -0.6 : 0) },
  ),
  rule(
    'VP',
    'CANNOT VP',
    -0.3,
    (cannot, verb) => changed(verb, () => ({ modal: wordsOf(cannot), negation: reworded(cannot, 'not') })),
    { weigh: (_, verb) => only(!firstOf(verb).modal && !firstOf(verb).negation) },
  ),
  // 进行 adds nothing to its verb.
  rule('VP', 'PERFORM ASPECT? VP', -0.6, (_, __, verb) => verb, {
    weigh: (light, _, verb) =>
      only(!firstOf(verb).object && firstOf(verb).head.text !== 'be') +
      (/^(?:进行|发生|加以)$/.test(light.key) ? 0 : 1) +
      (firstOf(verb).adverbs.length > 0 ? 0.6 : 0),
  }),
  // 用于检测温度
  rule('VP', 'USED VPS', -0.8, (used, next) => purpose(used, action('gerund', next)), {
    weigh: (used) => (used.key === '用' ? 3 : 0),
  }),
  rule('VP', 'USED X|PLACE', 0.1, (used, noun) => purpose(used, asNoun(noun)), {
    weigh: (used) => only(used.key.endsWith('于')),
  }),
  // 用于根据信号，: the verb comes after the comma.
  rule(
    'VPS',
    'USED PP|SUB',
    -0.3,
    (used, how) => ({ ...purpose(used, sequence(',', how.phrase)), awaitsVerb: true }),
    {
      weigh: (used, how) =>
        only(used.key.length > 1 && (how.isClause || /^(?:根据|基于|依据|按照|响应于)$/.test(how.key))),
    },
  ),
  // 供用户握持
  rule(
    'VP',
    'USED X VPS',
    0.6,
    (used, subject, next) => purpose(used, inForm('infinitive', next, subject.phrase, true)),
    { weigh: (used) => (used.key.includes('供') ? -1 : 1.5), doubt: 0.2 },
  ),
  // 被配置为检测温度
  rule('VP', 'ABLE VPS', -0.6, (able, next) =>
    verbal(
      predicate(wordsOf(able), able.key, {}, { voice: 'active', complements: [action('infinitive', next)] }),
    ),
  ),
  // 被配置为：
  rule('VP', 'ABLE TO_COME', -1.5, (able) =>
    verbal(predicate(wordsOf(able), able.key, {}, { voice: 'active', complements: [words('to')] })),
  ),
  // 贯穿底座设置
  rule(
    'VP',
    'VP VERB',
    0.6,
    (manner, verb) =>
      complement(
        verb,
        firstOf(manner).head.text === 'be' || isCopula(firstOf(manner))
          ? inForm('participle', manner)
          : inForm('infinitive', manner),
      ),
    { weigh: (_, verb) => only(PLACING.test(verb.key)) },
  ),
];

import { mapNouns, sequence, words } from '../../../common/tree.ts';
import { action, type ChineseRule, inForm, only, plain, reworded, rule, wordsOf } from '../base/reading.ts';
import { asNoun } from './nouns.ts';

export const PLACE_RULES: ChineseRule[] = [
  // 底座上
  rule(
    'PLACE',
    'X DE? PLACE_WORD',
    0,
    (noun, _, place) => {
      const word = wordsOf(place);
      const text =
        word.text === 'on' && /(?:方向|向|程度)$/.test(noun.key)
          ? 'in'
          : word.text === 'under' && /(?:状态|模式|环境)$/.test(noun.key)
            ? 'in'
            : word.text === 'under' && /(?:温度|[温压c])$/.test(noun.key)
              ? 'at'
              : word.text;
      const isSeveral = word.text === 'between' && !noun.items && noun.phrase.kind === 'noun' && !noun.owned;
      const phrase = isSeveral ? mapNouns(noun.phrase, (each) => ({ ...each, plural: true })) : noun.phrase;
      return { ...noun, phrase, items: undefined, preposition: { ...word, text } };
    },
    {
      weigh: (noun, de, place) =>
        (de && place.key.length === 1 ? 3 : 0) +
        (/^之?间$/.test(place.key) ? (noun.items ? -0.8 : noun.owned ? 0.8 : 0) : 0),
    },
  ),
  // 设于其上
  rule('PLACE', 'THEREON', 0.3, (word) => ({ ...word, isAdverb: true, preposition: words('') }), {
    weigh: (word) => (word.key === '其中' ? 1 : 0),
  }),
  // 位于上方
  rule('PLACE', 'PLACE_WORD', 1.5, (word) => ({ ...word, isAdverb: true, preposition: words('') }), {
    weigh: (word) => only(/^正?[上下]方$/.test(word.key)),
  }),
  rule('PP', 'AT PLACE', -0.2, (_, place) => plain(sequence(place.preposition, place.phrase))),
  rule(
    'PP',
    'AT X',
    0.6,
    (_, place) =>
      plain(
        sequence(
          place.preposition ?? (/(?:位置|点|时刻|[\dc度])$/.test(place.key) ? 'at' : 'in'),
          place.phrase,
        ),
        '在',
      ),
    { weigh: (_, place) => (place.preposition ? -0.6 : 0) },
  ),
  rule('PP', 'PLACE', 2, (place) => plain(sequence(place.preposition, place.phrase)), {
    // 室温下
    weigh: (place) =>
      /(?:温|温度|[压c]|条件|气氛|环境|保护)$/.test(place.key) &&
      /^(?:at|under|in)$/.test(place.preposition!.text)
        ? -2
        : 0,
    doubt: 0.2,
  }),
  rule(
    'PP',
    'PREPOSITION|BY X',
    0,
    (preposition, noun) =>
      plain(
        sequence(
          preposition.key === '以' && /(?:方式|形式)$/.test(noun.key)
            ? reworded(preposition, 'in')
            : preposition.phrase,
          noun.phrase,
        ),
        preposition.key,
      ),
    {
      weigh: (preposition, noun) =>
        (/参/.test(preposition.key) ? (/^附?图/.test(noun.key) ? -1 : 1.5) : 0) +
        (/^(?:[为给用因以依按经借靠随]|结合|作为|相对)$/.test(preposition.key) ? 0.7 : 0) +
        (/^[沿向绕朝]/.test(preposition.key) && noun.isAction ? 2 : 0),
    },
  ),
  rule('PP', 'PREPOSITION|BY PLACE', 0.2, (preposition, { phrase, preposition: own }) =>
    plain(
      sequence(preposition.phrase, /^(?:in|on|at)$/.test(own!.text) ? { ...own!, text: '' } : own, phrase),
    ),
  ),
  // 经由例如处理器
  rule('BY', 'BY SUCH_AS', -0.3, (by, such) => ({
    ...by,
    phrase: sequence(reworded(such, 'for example'), by.phrase),
  })),
  // 从一端到另一端
  rule(
    'PP',
    'PP GOAL X|PLACE',
    0.2,
    (from, goal, end) => plain(sequence(from.phrase, goal.phrase, asNoun(end))),
    { weigh: (from) => only(/^[从自由]$/.test(from.key)) },
  ),
  // 通过加热树脂
  rule('PP', 'BY VPS', 0.1, (by, verbs) => plain(sequence(reworded(by, 'by'), action('gerund', verbs))), {
    weigh: (by) => only(by.phrase.kind === 'words'),
  }),
  rule(
    'PP',
    'BY X VPS',
    1.6,
    (by, subject, verbs) => plain(sequence(by.phrase, inForm('gerund', verbs, subject.phrase))),
    { doubt: 0.5 },
  ),
  // 以总重量计
  rule(
    'PP',
    'PREPOSITION X|S RECKONED',
    -1,
    (by, basis) =>
      plain(
        sequence(
          reworded(by, 'based on'),
          basis.subjectKey === undefined
            ? basis.phrase
            : { ...basis.phrase, ...(basis.phrase.kind === 'clause' && { form: 'gerund' as const }) },
        ),
      ),
    { weigh: (by) => only(/^(?:以|按|按照|基于)$/.test(by.key)) },
  ),
  // 除端口以外
  rule('PP', 'EXCEPT X BESIDES', -1.5, (except, thing) => plain(sequence(except.phrase, thing.phrase))),
  rule('PP', 'AS_IN X SHOWN', -0.5, (_, figure, shown) => plain(sequence(shown.phrase, figure.phrase))),
  rule('PP', 'WITH X COMPARED', -0.5, (_, other, compared) => plain(sequence(compared.phrase, other.phrase))),
  // 无需拆卸
  rule('PP', 'WITHOUT VPS|X', 0.3, (without, what) =>
    plain(sequence(without.phrase, what.predicates ? action('gerund', what) : what.phrase)),
  ),
];

import { sequence } from '../../../common/tree.ts';
import {
  action,
  changed,
  type ChineseRule,
  firstOf,
  inForm,
  lastOf,
  only,
  type Reading,
  reworded,
  rule,
  trailed,
  verbal,
  withObjectOf,
  wordsOf,
} from '../base/reading.ts';
import { EFFECTS, INTRODUCING, PRESENTING } from '../base/word-classes.ts';

const coordinate = (left: Reading, and: Reading | undefined, right: Reading): Reading => {
  const isSame =
    !left.joiner || left.joiner.key === '、' || !and || wordsOf(left.joiner).text === wordsOf(and).text;
  if (!isSame) return trailed(left, sequence(and.phrase, inForm('gerund', right)));
  return {
    ...verbal(...left.predicates!, ...withObjectOf(lastOf(left), right).predicates!),
    joiner: and ?? left.joiner,
  };
};

export const CHAIN_RULES: ChineseRule[] = [
  rule('VPS', 'VP', 0),
  // 既不平行也不垂直
  rule('VPS', 'NEITHER VP NOR VP', -1.5, (neither, first, nor, second) => ({
    ...verbal(
      ...changed(first, ({ adverbs }) => ({ adverbs: [neither.phrase, ...adverbs] })).predicates!,
      ...second.predicates!,
    ),
    joiner: nor,
  })),
  rule('VPS', 'VPS VERB_AND VP', 0.3, coordinate, {
    weigh: (left, and, right) =>
      (/^[和及、或]$/.test(and.key) && !(lastOf(left).alone && firstOf(right).alone) ? 0.7 : 0) +
      (/^(?:后|而|再|又|同时)$/.test(and.key) ? 0.6 : 0) +
      (left.key === '用于' && right.key !== '用于' ? 1 : 0) +
      // 包括罐体和旋转底座 lists two parts.
      (/^(?:[和及、]|以及)$/.test(and.key) &&
      (INTRODUCING.test(lastOf(left).key) || PRESENTING.test(lastOf(left).key) || lastOf(left).holds)
        ? 3
        : 0) +
      // 实现传输和存储: the last is a noun too.
      (/^[和及、或]/.test(and.key) &&
      lastOf(left).object &&
      !firstOf(right).object &&
      firstOf(right).complements.length === 0
        ? 2.5
        : 0) +
      only(!left.joiner || left.joiner.key === '、' || wordsOf(left.joiner).text === wordsOf(and).text),
  }),
  // 转动以打开阀门
  rule(
    'VPS',
    'VPS IN_ORDER VPS',
    0.2,
    (left, to, next) =>
      trailed(
        left,
        sequence(
          reworded(to, ''),
          /而/.test(to.key) && to.key !== '而'
            ? sequence(',', 'thereby', action('gerund', next))
            : action('infinitive', next),
        ),
      ),
    { weigh: (left, to) => (to.key === '而' ? 0.6 : 0) + (/^(?:基于|相对|相对于)$/.test(left.key) ? 3 : 0) },
  ),
  rule('VPS', 'VPS OUTCOME', 0.5, (left, outcome) => trailed(left, outcome.phrase)),
  // Verbs side by side, with no word between: 加热得到产物
  rule(
    'VPS',
    'VPS VP',
    2.2,
    (left, next) => {
      if (firstOf(next).key === '用于') return trailed(left, inForm('participle', next));
      const isAim =
        firstOf(next).object && !firstOf(next).holds && !firstOf(next).modal && !INTRODUCING.test(next.key);
      return isAim ? trailed(left, action('infinitive', next)) : coordinate(left, undefined, next);
    },
    {
      weigh: (left, next) =>
        (/^(?:用于|形成|得到|实现|构成|制得|获得|生成)$/.test(next.key) ? -1 : 0) +
        // 满足使用需求
        (EFFECTS.test(lastOf(left).key) && !lastOf(left).object ? 3 : 0) +
        (/^(?:处理|操作)$/.test(next.key) && !firstOf(next).object ? 2 : 0) +
        (INTRODUCING.test(left.key) || INTRODUCING.test(next.key) ? 1.5 : 0),
      doubt: 0.6,
    },
  ),
];

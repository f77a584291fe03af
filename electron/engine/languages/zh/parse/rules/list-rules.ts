import { followedBy, list, sequence, withArticle, words } from '../../../common/tree.ts';
import { type ChineseRule, type Reading, reworded, rule, wordsOf } from '../base/reading.ts';
import { SUBJECT_MATTER } from '../base/word-classes.ts';
import { closeList, isOpenList } from './nouns.ts';

/** How unlike two neighbours in a list are. */
function unlikeness(a: Reading, b: Reading): number {
  const differ = (feature: keyof Reading) => Number(Boolean(a[feature]) !== Boolean(b[feature]));
  const alike = a.key.at(-1) === b.key.at(-1) ? 0.5 : a.key[0] === b.key[0] ? 0.2 : 0;
  return (
    0.5 * differ('signed') +
    0.3 * differ('determined') +
    0.5 * differ('owned') +
    (a.modified && !b.modified ? 0.3 : 0) +
    differ('preposition') -
    alike
  );
}

function join(left: Reading, joiner: Reading, item: Reading): Reading {
  const items = [...(left.items ?? [left]), item];
  // "a method and device"
  const isGeneral = ({ key, determined, modified, owned, signed }: Reading) =>
    key.length === 2 && SUBJECT_MATTER.test(key) && !(determined || modified || owned || signed);
  const isShort = (i: number) =>
    i > 0 && SUBJECT_MATTER.test(items[0].key) && items.slice(1, i + 1).every(isGeneral);
  const isSaid = items[0].phrase.kind === 'noun' && items[0].phrase.determiner?.text === 'the';
  const phrases = items.map((each, i) =>
    isShort(i) ? withArticle(each.phrase, 'none') : isSaid ? withArticle(each.phrase, 'the') : each.phrase,
  );
  // "a method and device, and a medium"
  const shorts = items.findLastIndex((_, i) => isShort(i)) + 1;
  if (shorts > 1 && shorts < items.length && wordsOf(joiner).text === 'and')
    phrases.splice(0, shorts, sequence(list(phrases.slice(0, shorts)), items.length === shorts + 1 && ','));
  // A comma after 或 leaves the list a choice.
  const kept = joiner.key === '、' && left.joiner ? left.joiner : joiner;
  const joiners = [...((left.items && left.joiners) ?? []), joiner];
  // 甲和乙以及丙 needs one "and", which says the others too.
  const unsaid = joiners.filter(
    (each) => each !== kept && each.key !== '、' && wordsOf(each).text === wordsOf(kept).text,
  );
  const last = phrases.length - 1;
  if (unsaid.length > 0)
    phrases[last] = followedBy(phrases[last], ...unsaid.map((each) => reworded(each, '')));
  return {
    ...item,
    preposition: items.every((each) => each.preposition) ? item.preposition : undefined,
    determined: items[0].determined,
    items,
    joiner: kept,
    joiners,
    phrase: list(phrases, wordsOf(kept)),
  };
}

export const LIST_RULES: ChineseRule[] = [
  rule('LIST', 'NP AND NP', 0, (left, and, item) => join(closeList(left), and, item), {
    weigh: (left, and, item) => unlikeness(left, item) + (and.key === '与' ? 0.3 : 0),
  }),
  rule(
    'LIST',
    'LIST AND NP',
    -0.1,
    (left, and, item) =>
      isOpenList(left) || wordsOf(left.joiner!).text === wordsOf(and).text
        ? join(left, and, item)
        : join(closeList(left), and, item),
    {
      weigh: (left, and, item) =>
        unlikeness(left.items!.at(-1)!, item) +
        (isOpenList(left) || and.key === '以及' ? 0 : 0.6) +
        // 甲、乙与丙连接 joins two things to a third.
        (and.key === '与' ? 0.6 : 0),
    },
  ),
  // 灯及其制造方法
  rule(
    'LIST',
    'X AND_ITS NB|LIST',
    -0.3,
    (left, and, item) => {
      const its = followedBy(
        withArticle(item.phrase, 'a'),
        words(/(?:方法|工艺)$/.test(item.key) ? 'therefor' : 'thereof'),
      );
      return join(left.joiner?.key === '、' ? left : closeList(left), and, {
        ...item,
        modified: true,
        phrase: its,
      });
    },
    {
      // In 灯及其制造方法、照明装置 the last is a thing of its own.
      weigh: (_, __, item) =>
        item.items?.slice(1).some(({ key }) => !/(?:方法|工艺|应用|用途)$/.test(key)) &&
        /(?:方法|工艺)$/.test(item.items[0].key)
          ? 3
          : 0,
    },
  ),
];

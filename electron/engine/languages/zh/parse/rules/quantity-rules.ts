import { clause, sequence, withArticle } from '../../../common/tree.ts';
import {
  changed,
  type ChineseRule,
  firstOf,
  only,
  plain,
  type Reading,
  reworded,
  rule,
  wordsOf,
} from '../base/reading.ts';
import { describe, determine, edit, isNoun, qualify } from './nouns.ts';

const amountOf = (amount: Reading, noun: Reading): Reading => ({
  ...noun,
  phrase: sequence(amount.phrase, 'of', withArticle(noun.phrase, 'none')),
  key: '份',
});

const COUNTED = /^(?:至少)?[一两二三四五六七八九十多][个根块条组对]$/;

/** The empty word still accounts for its source. */
const withoutDeterminer = (noun: Reading) =>
  edit(noun, ({ determiner, before = [] }) => ({
    before: determiner ? [{ ...determiner, text: '' }, ...before] : before,
  }));

const hasUnit = ({ key }: Reading) => !/^[\d.]+$/.test(key);

export const QUANTITY_RULES: ChineseRule[] = [
  // 10重量份
  rule('QUANTITY', 'QUANTITY UNIT', -0.8, (amount, unit) => {
    const isOne = amount.key === '1';
    return plain(
      sequence(
        amount.phrase,
        isOne ? reworded(unit, wordsOf(unit).text.replace(/(?<=[a-z]{3})s\b(?!s)/, '')) : unit.phrase,
      ),
      amount.key + unit.key,
    );
  }),
  rule('QUANTITY', 'QUANTITY TO QUANTITY', -1, (low, to, high) =>
    plain(sequence(low.phrase, to.phrase, high.phrase), low.key + to.key + high.key),
  ),
  rule('QUANTITY', 'ABOUT QUANTITY', 0, (about, amount) =>
    plain(sequence(about.phrase, amount.phrase), amount.key),
  ),
  rule('QUANTITY', 'QUANTITY OR_MORE', -0.5, (amount, more) =>
    plain(sequence(amount.phrase, more.phrase), amount.key),
  ),
  rule('NP', 'QUANTITY|FORMULA', 0.5),
  // 数量为两个
  rule(
    'VP',
    'VERB DETERMINER',
    0.5,
    (verb, count) =>
      changed(verb, () => ({
        object: reworded(
          count,
          wordsOf(count).text.replace(/^a$/, 'one').replace('a plurality of', 'more than one'),
        ),
      })),
    {
      weigh: (verb, count) => only(/^[为是]$/.test(verb.key) && COUNTED.test(count.key)),
    },
  ),
  // 滚轮为两个
  rule(
    'S',
    'X VERB DETERMINER',
    0,
    (parts, are, count) => ({
      ...plain(
        clause(
          'finite',
          { kind: 'verb', head: { ...firstOf(are).head, text: 'provide' }, passive: true },
          determine(count, withoutDeterminer(parts)).phrase,
        ),
      ),
      subjectKey: parts.key,
    }),
    {
      weigh: (parts, are, count) =>
        only(
          /^[为有]$/.test(are.key) &&
            COUNTED.test(count.key) &&
            isNoun(parts) &&
            (parts.signed || !parts.isAction) &&
            !/[量数目]$/.test(parts.key),
        ),
    },
  ),
  rule('NP', 'QUANTITY CLASSIFIER', 1, (amount) => amount, {
    weigh: (_, classifier) => only(classifier.key === '个'),
  }),
  // 3个孔
  rule('NB', 'QUANTITY CLASSIFIER DE? NB', -0.5, (amount, _, __, noun) =>
    edit(qualify(noun, amount.phrase), () => ({ article: 'none', plural: amount.key !== '1' }), {
      counted: true,
    }),
  ),
  // 10份的树脂, 5毫米的厚度
  rule(
    'NB',
    'QUANTITY DE? NB',
    0.3,
    (amount, _, noun) =>
      /[份%gl克升]$/.test(amount.key) && !/[度量率比]$/.test(noun.key)
        ? amountOf(amount, noun)
        : describe(noun, sequence('of', amount.phrase)),
    { weigh: (amount) => (hasUnit(amount) ? 0 : 3) },
  ),
  // 树脂10份
  rule(
    'NB',
    'N QUANTITY',
    0.5,
    (noun, amount) =>
      /[度量率比值力径间]$/.test(noun.key)
        ? describe(noun, sequence('of', amount.phrase))
        : amountOf(amount, noun),
    {
      weigh: (_, amount) => only(hasUnit(amount)),
    },
  ),
];

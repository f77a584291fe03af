import { sequence, words } from '../../../common/tree.ts';
import {
  action,
  changed,
  type ChineseRule,
  doneBy,
  firstOf,
  inForm,
  lacksObject,
  only,
  plain,
  predicate,
  type Reading,
  reworded,
  rule,
  verbal,
  wordsOf,
} from '../base/reading.ts';
import { INTRODUCING, MAKING } from '../base/word-classes.ts';
import { adjunct, adverb, complement, toPlace } from './verbs.ts';
import { asNoun } from './nouns.ts';

/** 将A与B连通 is an action, where A与B连通 is a state. */
const JOINED_BY_SOMEONE: Record<string, string | undefined> = {
  'be in communication': 'communicate',
  'be in contact': 'contact',
};
function withPartner(verbs: Reading, partner: Reading): Reading {
  const { frame, head } = firstOf(verbs);

  const phrase = sequence(frame.with ?? frame.obj ?? (head.text === 'be' ? 'to' : 'with'), asNoun(partner));
  return changed(verbs, ({ complements }) => ({
    hasPartner: true,
    partnersOwner: partner.ownerKey,
    complements: [...complements, phrase],
  }));
}

export const COVERB_RULES: ChineseRule[] = [
  rule(
    'VP',
    'PP|SUB|ADVERBIAL VP',
    0.1,
    (phrase, verb) =>
      /^[从自由]$/.test(phrase.key)
        ? changed(verb, ({ complements }) => ({ complements: [phrase.phrase, ...complements] }))
        : adjunct(verb, phrase.phrase, phrase.isClause),
    { weigh: (_, verb) => (INTRODUCING.test(verb.key) ? 1 : 0) },
  ),
  // 根据信号来控制电机
  rule('VP', 'PP IDLE VP', 0, (phrase, _, verb) => adjunct(verb, phrase.phrase), {
    weigh: (_, idle) => only(/^[来而]$/.test(idle.key)),
  }),
  // 向终端发送消息
  rule(
    'VP',
    'PREPOSITION X|PLACE VP',
    -0.1,
    (toward, goal, verb) =>
      complement(verb, toPlace(firstOf(verb), { ...toward, phrase: reworded(toward, 'to') }, goal)),
    {
      weigh: (toward, _, verb) =>
        only(
          /^[向给往]$/.test(toward.key) &&
            /^(?:to|into|onto)$/.test(firstOf(verb).frame.at ?? '') &&
            (toward.key === '给' ||
              firstOf(verb).object !== undefined ||
              !firstOf(verb).frame.intransitive ||
              firstOf(verb).head.text.includes(' ')),
        ),
    },
  ),
  // 与齿轮连接
  rule(
    'VP',
    'WITH X|PLACE EACH_OTHER? VP',
    0,
    (_, partner, mutually, verb) =>
      withPartner(mutually ? adverb(verb, reworded(mutually, '')) : verb, partner),
    {
      weigh(word, _, mutually, verb) {
        const { frame, object, hasPartner, complements } = firstOf(verb);
        return (
          (frame.with === undefined ? 2 : -0.8) +
          (word.key === '与' ? 0 : 0.5) +
          (object ? (/^(?:建立|进行|形成|保持)$/.test(verb.key) ? -1.5 : 1) : 0) +
          (hasPartner ? 4 : 0) +
          // A与B固定在C上 fixes both.
          (frame.state && frame.at && complements.some(({ kind }) => kind === 'sequence') ? 1.5 : 0) +
          (mutually ? -0.5 : 0)
        );
      },
    },
  ),
  // 与轴平行或垂直
  rule(
    'VPS',
    'WITH X VP VERB_AND VP',
    -0.6,
    (_, partner, first, and, second) => ({
      ...verbal(firstOf(withPartner(first, plain(words('')))), firstOf(withPartner(second, partner))),
      joiner: and,
    }),
    {
      weigh: (_, __, first, and, second) =>
        only(
          and.key.startsWith('或') &&
            [first, second]
              .map(firstOf)
              .every(({ frame, object, hasPartner }) => frame.with !== undefined && !object && !hasPartner),
        ),
    },
  ),
  // 由两块板焊接而成
  rule(
    'VP',
    'AGENT X VP RESULT|VERB',
    -1.2,
    (_, material, how, made) =>
      verbal(
        predicate(
          { ...(made.predicates ? firstOf(made).head : wordsOf(made)), text: 'form' },
          '制成',
          {},
          {
            voice: 'passive',
            complements: [
              sequence(
                'by',
                action(
                  'gerund',
                  changed(how, () => ({ object: material.phrase })),
                ),
              ),
            ],
          },
        ),
      ),
    {
      weigh: (_, __, how, made) =>
        only(
          /^(?:而成|而得|制成|组成|构成|形成)$/.test(made.key) &&
            lacksObject(firstOf(how)) &&
            !MAKING.has(how.key),
        ),
    },
  ),
  // 相互连接
  rule(
    'VP',
    'EACH_OTHER VP',
    -0.2,
    (other, verb) =>
      firstOf(verb).adverbs.some((word) => word.kind === 'words' && word.text === 'oppositely')
        ? complement(verb, sequence('to', other.phrase))
        : firstOf(verb).frame.with || firstOf(verb).frame.state || !lacksObject(firstOf(verb))
          ? complement(verb, sequence(firstOf(verb).frame.with ?? 'with', other.phrase))
          : changed(verb, () => ({ object: other.phrase })),
    {
      weigh: (_, verb) => (firstOf(verb).object ? 2 : 0),
    },
  ),
  // 将板固定在底座上
  rule(
    'VP',
    'OBJECT X VP',
    -0.5,
    (_, object, verb) =>
      changed(verb, ({ object: other, complements, head }) =>
        /^(?:作为|用作|分为|分成)$/.test(verb.key)
          ? {
              head: { ...head, text: verb.key.startsWith('分') ? 'divide' : 'use' },
              object: object.phrase,
              complements: [sequence(verb.key.startsWith('分') ? 'into' : 'as', other), ...complements],
            }
          : {
              object: object.phrase,
              head: { ...head, text: JOINED_BY_SOMEONE[head.text] ?? head.text },
              voice: undefined,
              frame: { ...firstOf(verb).frame, obj: undefined },
              complements: other
                ? [sequence(firstOf(verb).frame.obj ?? firstOf(verb).frame.at ?? 'to', other), ...complements]
                : complements,
            },
      ),
    {
      weigh: (_, __, verb) =>
        (firstOf(verb).object && !/[入为作成进给过]$/.test(verb.key) ? 3 : 0) +
        only(!INTRODUCING.test(verb.key)),
    },
  ),
  // 对信号进行放大
  rule('VP', 'TOWARD X|PLACE VP', -0.3, (_, object, verb) => {
    const phrase = asNoun(object);
    return lacksObject(firstOf(verb)) ||
      (!firstOf(verb).object && firstOf(verb).frame.intransitive && !firstOf(verb).head.text.includes(' '))
      ? changed(verb, () => ({ object: phrase }))
      : complement(
          verb,
          sequence(
            firstOf(verb).frame.at === 'to' && verb.key !== '产生'
              ? 'to'
              : firstOf(verb).object
                ? 'on'
                : 'for',
            phrase,
          ),
        );
  }),
  // 被电机驱动, 由金属制成
  rule(
    'VP',
    'PASSIVE|AGENT X? SUO? VP',
    0,
    (word, agent, _, verb) => doneBy(verb, agent, word.key.endsWith('由')),
    {
      weigh: (word, agent, _, verb) =>
        only(agent ? word.key !== '经' : !word.key.endsWith('由')) +
        (firstOf(verb).object ? 2.5 : 0) +
        (word.key === '由' &&
        (/[出入]$/.test(verb.key) ||
          /[口孔]$/.test(agent?.key ?? '') ||
          (firstOf(verb).frame.intransitive && firstOf(verb).complements.length > 0))
          ? 1.8
          : 0) +
        (MAKING.has(verb.key) ? -1 : firstOf(verb).frame.transitive ? -0.2 : 2),
    },
  ),
  // 使齿轮转动
  rule('VP', 'CAUSE X VPS', 0.4, (cause, object, next) =>
    verbal(
      predicate(
        firstOf(next).modal?.text === 'can' && !firstOf(next).negation
          ? reworded(cause, 'enable')
          : wordsOf(cause),
        cause.key,
        { transitive: true },
        { object: object.phrase, complements: [inForm('infinitive', next)] },
      ),
    ),
  ),
  // 使处理器： the verbs follow as a list.
  rule('VP', 'CAUSE X TO_COME', -1, (cause, object) =>
    verbal(
      predicate(
        wordsOf(cause),
        cause.key,
        { transitive: true },
        { object: object.phrase, complements: [words('to')] },
      ),
    ),
  ),
  // 以钢作为材料
  rule(
    'VP',
    'PREPOSITION X TAKEN_AS X',
    -0.3,
    (using, object, as, role) =>
      verbal(
        predicate(
          reworded(using, 'use'),
          using.key,
          { transitive: true },
          { object: object.phrase, complements: [sequence(as.phrase, role.phrase)] },
        ),
      ),
    {
      weigh: (using) => only(/^(?:以|采用|使用|利用|用)$/.test(using.key)),
    },
  ),
  rule('VP', 'AT PLACE', 2, (at, place) =>
    verbal(
      predicate(
        reworded(at, 'be'),
        at.key,
        {},
        { voice: 'active', complements: [sequence(place.preposition, place.phrase)] },
      ),
    ),
  ),
];

import { clause, list, sequence, words } from '../../../common/tree.ts';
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
  type Predicate,
  type Reading,
  reworded,
  rule,
  verbal,
  wordsOf,
} from '../base/reading.ts';
import {
  DRAWING,
  EFFECTS,
  EXPLAINED,
  INTRODUCING,
  MEASURE,
  PROPERTY,
  SUBJECT_MATTER,
} from '../base/word-classes.ts';
import { definite, describe, determine, edit, isNoun, isOfOneKind, own, qualify } from './nouns.ts';

const NEARNESS =
  /^(?:靠近|近于|临近|靠近于|远离|背离|邻近|接近|朝向|面向|背向|面对|背对|相对|相反|位于|伸出|伸入|连接|对应)$/;

const isAction = ({ attributive, holds, modal, negation, key, head }: Predicate) =>
  !(
    attributive ||
    holds ||
    modal ||
    negation ||
    INTRODUCING.test(key) ||
    /^(?:be|have|use|contain)\b/.test(head.text)
  );

const isBare = (verb: Predicate | undefined) =>
  verb &&
  !(verb.object ?? verb.negation ?? verb.modal) &&
  verb.complements.length + verb.adverbs.length === 0;

/** 依次, 分别 and 相对 are said of several things. */
const isDistributive = ({ adverbs, complements }: Predicate) =>
  [...adverbs, ...complements.flatMap((each) => (each.kind === 'sequence' ? each.parts : each))].some(
    (word) =>
      word.kind === 'words' &&
      /^(?:(?:sequential|respective|opposite)ly|each other|in sequence)$/.test(word.text),
  );

/** 产生的热量 is generated, where 转动的轴 is rotating. */
const isUndergone = (verb: Predicate) =>
  lacksObject(verb) &&
  !/^be\b/.test(verb.head.text) &&
  !/[动转化升降流通]$|^(?:匹配|对应|工作|运行)$/.test(verb.key);

/** 设置在底座上的 + noun. */
function relative(verbs: Reading, noun: Reading): Reading {
  const verb = firstOf(verbs);
  if (
    EXPLAINED.test(noun.key) &&
    (verb.alone || /^be\b/.test(verb.head.text) || verb.negation || (isAction(verb) && verb.object))
  ) {
    // "the advantages of a simple structure and being easy to use"
    const merits = verbs.predicates!.map(
      (each) => (each.alone && each.object) || action('gerund', verbal(each)),
    );
    return describe(
      definite(noun),
      sequence('of', merits.length > 1 ? list(merits, verbs.joiner && wordsOf(verbs.joiner)) : merits[0]),
    );
  }
  if (isAction(verb) && verb.object && SUBJECT_MATTER.test(noun.key))
    return describe(noun, sequence('for', action('gerund', verbs)));
  const isShort =
    verbs.predicates!.length === 1 &&
    !verb.object &&
    !verb.modal &&
    !verb.negation &&
    !verb.attributive &&
    /^(?:\S+ly )?\S+$/.test(verb.head.text);
  if (isShort && verb.complements.length + verb.adjuncts.length === 0)
    return noun.items && isDistributive(verb)
      ? describe(noun, inForm('relative', verbs))
      : qualify(
          noun,
          inForm('participle', isUndergone(verb) ? changed(verbs, () => ({ voice: 'passive' })) : verbs),
        );
  if (
    verb.modal?.text === 'can' &&
    !verb.negation &&
    !verb.attributive &&
    !lacksObject(verb) &&
    !verb.voice
  ) {
    const able = action(
      'gerund',
      changed(verbs, () => ({ modal: undefined })),
    );
    return describe(noun, sequence({ ...verb.modal, text: 'capable of' }, able));
  }
  // "fixed to the base and matching the pin": after the other clause, it would describe the pin.
  const inner = noun.modified && noun.phrase.kind === 'noun' ? noun.phrase.after?.at(-1) : undefined;
  if (inner?.kind === 'clause' && !verb.attributive) {
    const isPurpose = inner.predicate.kind === 'sequence';
    const rest = edit(noun, ({ after }) => ({ after: after!.slice(0, -1) }));
    return describe(rest, sequence(inForm('participle', verbs), !isPurpose && 'and', inner));
  }
  return describe(noun, inForm('participle', verbs));
}

function weighRelative(verbs: Reading, noun: Reading): number {
  const verb = firstOf(verbs);
  // 降低了风扇的成本 lowers the cost.
  if (
    EFFECTS.test(verb.key) &&
    (verb.isDone || (PROPERTY.test(noun.key) && !/(?:效果|功能|方法|结构|工艺)$/.test(noun.key)))
  )
    return verb.isDone ? 3 : 2;
  if (EXPLAINED.test(noun.key)) return 0;
  if (DRAWING.test(noun.key) && !noun.signed) return 1.5;
  // 利用电机的转轴 uses the shaft.
  if (/^(?:利用|通过)$/.test(verb.key) && !SUBJECT_MATTER.test(noun.key)) return 1.8;
  if (verb.key === '包括' && verb.object?.kind === 'list') return 1.5;
  // 检测电机的温度 is more likely an action than a thing, unless the noun is a part.
  const isPlainAction =
    verb.object && !verb.attributive && !verb.holds && verb.adjuncts.length + verb.complements.length === 0;
  return (
    (isPlainAction && !noun.signed && !noun.determined ? 0.6 : 0) +
    // 压缩木材的品质
    (/[性度率量质]$/.test(noun.key) ? (isPlainAction ? 1.5 : verb.complements.length > 0 ? 0.8 : 0) : 0) +
    (noun.preposition && !NEARNESS.test(verb.key) ? 1 : 0)
  );
}

/** Whether one relative clause describes a whole list: 依次 and 分别 say so, and a long list speaks against it. */
function weighSharing(verbs: Reading, nouns: Reading): number {
  const { items, joiner } = nouns;
  // 用于驱动的电机及一电路板 starts afresh.
  if (!isDistributive(firstOf(verbs)) && !items![0].determined && items!.some((each) => each.determined))
    return 2;
  if (isOfOneKind(nouns) && !isDistributive(firstOf(verbs))) return -0.3;
  return isDistributive(firstOf(verbs))
    ? -0.9 - 0.2 * items!.length
    : (joiner!.key === '、' ? 0.8 : 0) + 0.3 * (items!.length - 2);
}

export const RELATIVE_RULES: ChineseRule[] = [
  // 调制后的信号
  rule(
    'NB',
    'VERB TIME DE NB',
    0,
    (verb, _, __, noun) =>
      qualify(
        definite(noun),
        sequence(
          reworded(_, ''),
          inForm(
            'participle',
            changed(verb, () => ({ voice: 'passive' })),
          ),
        ),
      ),
    {
      weigh: (_, time, __, noun) => only(time.key.endsWith('后') && isNoun(noun)),
    },
  ),
  // 被监测物体
  rule(
    'NB',
    'PASSIVE VERB N',
    0.5,
    (_, verb, noun) =>
      qualify(
        noun,
        inForm(
          'participle',
          changed(verb, () => ({ voice: 'passive' })),
        ),
      ),
    { weigh: (passive, verb) => only(passive.key === '被' && lacksObject(firstOf(verb))) },
  ),
  // 待处理的图像
  rule('NB', 'PENDING VERB DE? NB', -0.3, (pending, verb, _, noun) =>
    describe(
      noun,
      sequence(
        pending.phrase,
        inForm(
          'infinitive',
          changed(verb, () => ({ voice: 'passive' })),
        ),
      ),
    ),
  ),
  // 设置在底座上的支架
  rule('NB', 'VPS DE NB', 0.6, (verbs, _, noun) => relative(verbs, noun), {
    weigh: (verbs, _, noun) => weighRelative(verbs, noun) + only(isNoun(noun)),
  }),
  rule('NP', 'VPS DE LIST', 0.7, (verbs, _, nouns) => relative(verbs, nouns), {
    weigh: (verbs, _, nouns) =>
      weighRelative(verbs, nouns) +
      (nouns.items!.some(({ modified }) => modified) ? 2 : 0) +
      weighSharing(verbs, nouns),
  }),
  // 传感器检测的信号
  rule(
    'NB',
    'X SUO? VP DE NB|LIST',
    1.3,
    (agent, _, verbs, __, noun) =>
      describe(
        definite(noun),
        inForm(
          'participle',
          verbs.key === '对应'
            ? changed(verbs, () => ({ object: agent.phrase }))
            : agent.preposition && firstOf(verbs).frame.state
              ? changed(verbs, ({ complements }) => ({
                  complements: [...complements, sequence(agent.preposition, agent.phrase)],
                }))
              : doneBy(verbs, agent, /^制|组成|构成/.test(verbs.key)),
        ),
      ),
    {
      weigh: (_, suo, verbs, __, noun) =>
        only(lacksObject(firstOf(verbs))) +
        (noun.items ? only(isOfOneKind(noun)) - 0.5 : 0) +
        (/[性度率]$/.test(noun.key) || EXPLAINED.test(noun.key) ? 2.5 : 0) +
        (suo ? -1.5 : 0) +
        (verbs.key === '对应' ? -0.8 : firstOf(verbs).frame.state ? 1 : 0),
      doubt: 0.2,
    },
  ),
  // 设备运行的可靠性
  rule(
    'NP',
    'X VERB DE NB',
    1,
    (agent, verb, _, noun) => own(plain(sequence(agent.phrase, 'in', action('gerund', verb))), noun),
    {
      weigh: (agent, _, __, noun) =>
        only(/[性度率]$/.test(noun.key)) + (agent.determined || agent.signed ? 0 : 1),
      doubt: 0.3,
    },
  ),
  // 电池发热的问题
  rule(
    'NB',
    'S DE NB',
    1,
    (statement, _, noun) =>
      describe(
        definite(noun),
        sequence(
          EXPLAINED.test(noun.key) && !/[间率本]$/.test(noun.key)
            ? 'that'
            : MEASURE.test(noun.key)
              ? 'at which'
              : 'where',
          statement.phrase,
        ),
      ),
    {
      weigh: (statement, _, noun) =>
        EXPLAINED.test(noun.key)
          ? isBare(statement.predicates?.[0])
            ? 1.5
            : 0
          : /(?:位置|区域|方向|部位|(?<![接合界汇])处)$/.test(noun.key)
            ? 0.8
            : MEASURE.test(noun.key) && statement.predicates?.[0].complements.length
              ? 0.5
              : 3,
      doubt: 0.5,
    },
  ),
  // 杆靠近底座的一端
  rule(
    'NP',
    'NP|PLACE DE? VP DE? REGION|NB',
    -0.2,
    (owner, _, verbs, __, region) => own(owner, describe(region, inForm('participle', verbs))),
    {
      weigh: (_, __, verbs, de, region) =>
        only(
          (NEARNESS.test(verbs.key) || (firstOf(verbs).holds && de)) && region.preposition && isNoun(region),
        ) + (de ? 0 : /^(?:位于|连接|对应|伸.)$/.test(verbs.key) ? 4 : 0.3),
    },
  ),
  // 化合物在制备药物中的应用
  rule(
    'NP',
    'X AT VPS|X PLACE_WORD DE NB',
    -1,
    (thing, _, field, place, __, use) =>
      own(
        { ...thing, known: true },
        describe(
          edit(use, () => ({ article: 'the' })),
          sequence(reworded(place, 'in'), field.predicates ? action('gerund', field) : field.phrase),
        ),
      ),
    {
      weigh: (_, __, field, ___, ____, use) =>
        only(/^(?:应用|用途)$/.test(use.key)) + (field.predicates ? -1 : 0),
    },
  ),
  // 底板所在的平面
  rule('NB', 'X WHERE DE? NB', 0, (thing, where, _, place) =>
    describe(
      definite(place),
      sequence(
        'where',
        clause('finite', { kind: 'verb', head: words('be'), after: [where.phrase] }, thing.phrase),
      ),
    ),
  ),
  // 一种清洁牙齿的牙刷 tells what the thing is for.
  rule(
    'NP',
    'KIND VP DE NB',
    -1,
    (kind, verbs, _, noun) => determine(kind, describe(noun, sequence('for', action('gerund', verbs)))),
    {
      weigh: (_, verbs, __, noun) =>
        only(
          isAction(firstOf(verbs)) &&
            firstOf(verbs).object &&
            !firstOf(verbs).frame.state &&
            isNoun(noun) &&
            !noun.determined,
        ),
    },
  ),
];

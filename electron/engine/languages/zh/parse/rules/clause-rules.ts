import { list, type Phrase, sequence, withArticle, words } from '../../../common/tree.ts';
import {
  action,
  changed,
  type ChineseRule,
  firstOf,
  inForm,
  only,
  plain,
  type Reading,
  reworded,
  rule,
  withoutSubject,
  wordsOf,
} from '../base/reading.ts';
import { COMPARING, INTRODUCING, MAKING, PROPERTY, QUANTITY_OF_PART } from '../base/word-classes.ts';
import { asNoun, edit } from './nouns.ts';
import { adjunct, isCopula } from './verbs.ts';

const TIME_BEFORE_NOUN: Record<string, string | undefined> = { when: 'during', while: 'during' };
const HAVING = /^(?:具有|具|有|具备|带有|包括|包含|含有)$/;

/** A drawing "shows", and what 存在 a fault "has" it. */
function forSubject(subject: Reading, verbs: Reading): Reading {
  const { head, object } = firstOf(verbs);
  const text =
    /^附?图/.test(subject.key) && head.text === 'display'
      ? 'show'
      : verbs.key === '存在' && object
        ? 'have'
        : undefined;
  return text ? changed(verbs, () => ({ head: { ...head, text } })) : verbs;
}

const statement = (subject: Reading, verbs: Reading): Reading => ({
  // What is said to comprise or have something is taken as known.
  phrase: inForm(
    'finite',
    forSubject(subject, verbs),
    (INTRODUCING.test(verbs.key) && !subject.modified) || (PROPERTY.test(subject.key) && !subject.signed)
      ? withArticle(subject.phrase, 'the')
      : subject.phrase,
  ),
  key: verbs.key,
  subjectKey: subject.key,
  predicates: verbs.predicates,
  awaitsVerb: verbs.awaitsVerb,
  joiner: verbs.joiner,
});

/** 底座上设有支架: "a bracket is provided on the base". */
function thereIs(place: Reading, verbs: Reading): Reading {
  const { object, frame, key } = firstOf(verbs);
  const own = place.preposition;
  const isJoint = frame.at === 'to' && (!own?.from || own.text === 'on');
  const where = sequence(
    isJoint ? { ...(own ?? wordsOf(place)), text: 'to' } : (own ?? frame.at ?? 'on'),
    withArticle(place.phrase, 'the'),
  );
  const turned = changed(verbs, ({ head, complements }) => ({
    object: undefined,
    holds: false,
    voice: key === '存在' ? 'active' : 'passive',
    head: HAVING.test(key) || key === '设置' ? { ...head, text: 'provide' } : head,
    complements: [where, ...complements],
  }));
  return statement(plain(withArticle(object!, 'a')), turned);
}

function weighThereIs(verbs: Reading): number {
  const { object, holds, frame, key } = firstOf(verbs);
  if (!object) return Infinity;
  return holds ? -0.5 : frame.state || /^(?:具有|具|有|存在|产生|形成|围成|留)$/.test(key) ? 0 : Infinity;
}

/** 第一轴与第二轴的直径相同 compares two diameters, not a shaft and a diameter. */
const comparesUnlike = (subject: Reading, verbs: Reading) =>
  COMPARING.test(verbs.key) && !subject.owned && firstOf(verbs).partnersOwner?.at(-1) === subject.key.at(-1);

const subordinate = (word: Phrase, body: Phrase): Reading => ({
  ...plain(sequence(word, body)),
  isClause: true,
});

const finiteOr = (verbs: Reading, other: Phrase) => withoutSubject(verbs) ?? other;

export const CLAUSE_RULES: ChineseRule[] = [
  // 该装置结构简单 praises the device, not a "device structure".
  rule('S', 'X VPS', 0, statement, {
    weigh: (subject, verbs) =>
      comparesUnlike(subject, verbs)
        ? 3
        : subject.determined &&
            !subject.owned &&
            subject.key.length > 3 &&
            PROPERTY.test(subject.key) &&
            firstOf(verbs).head.text === 'be' &&
            !firstOf(verbs).object
          ? 1.5
          : // 智能化程度高 has no subject.
            firstOf(verbs).alone &&
              !(subject.determined || subject.signed || subject.known || subject.owned || subject.modified)
            ? 1.2
            : 0,
  }),
  // 电阻为3kΩ
  rule(
    'S',
    'X VERB QUANTITY',
    -0.5,
    (part, verb, value) => {
      const english = QUANTITY_OF_PART.get(part.key)!;
      const measured = edit(part, ({ head }) => ({ head: words(english, head.from) }));
      return statement(
        measured,
        changed(verb, () => ({ object: value.phrase })),
      );
    },
    {
      weigh: (part, verb) =>
        only(QUANTITY_OF_PART.has(part.key) && !part.items && !part.signed && isCopula(firstOf(verb))),
    },
  ),
  // 该方法包括获取图像
  rule(
    'S',
    'X VERB VPS',
    -0.8,
    (method, comprise, steps) => ({
      ...statement(
        method,
        changed(comprise, () => ({ object: action('gerund', steps) })),
      ),
      isStep: true,
    }),
    {
      weigh: (method, comprise, steps) =>
        only(/(?:方法|步骤)$/.test(method.key) && /^包[括含]$/.test(comprise.key) && firstOf(steps).object),
    },
  ),
  // 底座安装有支架 would be "the base is mounted with a bracket".
  rule('S', 'X VPS', -0.1, thereIs, {
    weigh: (_, verbs) =>
      only(
        firstOf(verbs).holds &&
          firstOf(verbs).object &&
          verbs.predicates!.length === 1 &&
          !/^(?:provide|form|connect|coat|fill|cover|equip|load|mark|print|plate|hinge|engage)$|connect$/.test(
            firstOf(verbs).head.text,
          ),
      ),
  }),
  // 壳体顶部设置风扇, with no 有.
  rule('S', 'X VPS', -0.3, thereIs, {
    weigh: (place, verbs) =>
      only(
        place.preposition &&
          firstOf(verbs).frame.state &&
          firstOf(verbs).object &&
          !firstOf(verbs).holds &&
          !/连接|接$/.test(verbs.key),
      ),
  }),
  rule(
    'S',
    'X VPS',
    -0.2,
    (subject, verbs) =>
      statement(
        subject,
        changed(verbs, ({ head }) => ({ holds: true, head: { ...head, text: 'provide' } })),
      ),
    {
      weigh: (subject, verbs) =>
        only(
          subject.signed &&
            /^(?:设置|设|开设)$/.test(verbs.key) &&
            firstOf(verbs).object &&
            !firstOf(verbs).holds,
        ),
    },
  ),
  rule('S', 'AT? PLACE VPS', -0.2, (_, place, verbs) => thereIs(place, verbs), {
    weigh: (_, __, verbs) => weighThereIs(verbs),
  }),
  rule('S', 'AT X VPS', 0, (_, place, verbs) => thereIs(place, verbs), {
    weigh: (_, __, verbs) => weighThereIs(verbs),
  }),
  // 底座上位于孔的两侧设有支架
  rule(
    'S',
    'AT? PLACE|X VP VPS',
    0.6,
    (_, place, near, verbs) => thereIs(place, adjunct(verbs, sequence('and', inForm('participle', near)))),
    {
      weigh: (_, place, near, verbs) =>
        only(place.preposition && firstOf(verbs).holds && /^(?:位于|对应|对应于|靠近|围绕)$/.test(near.key)) +
        weighThereIs(verbs),
    },
  ),
  // 由电机驱动齿轮 only stresses who does it.
  rule('S', 'AGENT X VPS', 0, (_, agent, verbs) => statement(agent, verbs), {
    weigh: (word, _, verbs) =>
      only(
        word.key === '由' &&
          firstOf(verbs).object &&
          !firstOf(verbs).holds &&
          !MAKING.has(verbs.key) &&
          !INTRODUCING.test(verbs.key),
      ),
  }),
  // 壳体内充满液体
  rule('S', 'PLACE VPS', 0.8, (place, verbs) => statement(plain(asNoun(place)), verbs), {
    weigh: (place) => only(/^(?:in|on|between|inside|at)$/.test(place.preposition!.text)),
  }),
  rule(
    'S',
    'PP|SUB|ADVERBIAL S',
    0.5,
    (first, main) => ({
      ...main,
      phrase: sequence(first.phrase, ',', main.phrase),
    }),
    {
      // A subject comes before 根据 or 通过 and their like, unless a comma follows.
      weigh: (first) => (first.key ? 2 : 0),
    },
  ),
  rule(
    'S',
    'S VERB_AND S',
    0.8,
    (left, and, right) => ({ ...right, phrase: list([left.phrase, right.phrase], wordsOf(and)) }),
    { weigh: (_, and) => (/^(?:[和及后再又或]|同时)$/.test(and.key) ? 1.5 : 0) },
  ),
  rule('S', 'FORMULA', 0),
  // 当温度过高时
  rule('SUB', 'WHEN? S TIME', -0.3, (_, main, time) => subordinate(time.phrase, main.phrase), {
    weigh: (when) => (when ? -0.7 : 0),
  }),
  rule(
    'SUB',
    'WHEN? VPS TIME',
    -0.2,
    (_, verbs, time) =>
      subordinate(
        time.phrase,
        (time.key.includes('况') || firstOf(verbs).negation || /^(?:满足|出现|存在)$/.test(verbs.key)
          ? withoutSubject(verbs)
          : undefined) ?? inForm('gerund', verbs, undefined, !firstOf(verbs).frame.state),
      ),
    { weigh: (when) => (when ? -0.7 : 0) },
  ),
  rule(
    'SUB',
    'WHEN? X TIME',
    0.5,
    (_, noun, time) =>
      plain(
        sequence(
          reworded(
            time,
            /情况/.test(time.key)
              ? 'in the case of'
              : time.key === '时' && /(?:位置|状态|模式)$/.test(noun.key)
                ? 'in'
                : (TIME_BEFORE_NOUN[wordsOf(time).text] ?? wordsOf(time).text),
          ),
          noun.phrase,
        ),
      ),
    // 壳体前盖 tells no time.
    { weigh: (when, noun, time) => (!when && time.key.length === 1 && !noun.isAction ? 2 : 0) },
  ),
  rule('SUB', 'IF|UNTIL S', 0, (word, main) => plain(sequence(word.phrase, main.phrase)), {
    weigh: (word) => (word.key === '当' ? 0.8 : word.key === '如' ? 2 : 0),
  }),
  rule(
    'SUB',
    'IF VPS',
    0.5,
    (word, verbs) => plain(sequence(word.phrase, finiteOr(verbs, inForm('participle', verbs)))),
    { weigh: (word) => (word.key === '如' ? 2 : 0), doubt: 0.3 },
  ),
  rule(
    'SUB',
    'IF S|VPS TIME',
    -0.5,
    (word, main, time) =>
      plain(
        sequence(
          word.phrase,
          reworded(time, ''),
          main.subjectKey !== undefined ? main.phrase : finiteOr(main, inForm('participle', main)),
        ),
      ),
    { weigh: (word, _, time) => only(/^(?:时|的情况下)$/.test(time.key) && word.key !== '当') },
  ),
  // 为了降低成本
  rule('SUB', 'FOR_SAKE VPS', 0, (word, verbs) => plain(sequence(word.phrase, action('infinitive', verbs))), {
    weigh: (word) => (word.key === '为' ? 1.5 : 0),
  }),
  // 直至达到阈值
  rule('OUTCOME', 'UNTIL VPS', 0, (until, verbs) =>
    plain(sequence(until.phrase, finiteOr(verbs, inForm('participle', verbs)))),
  ),
  // 使得齿轮转动
  rule(
    'OUTCOME',
    'SO_THAT|UNTIL S',
    -0.3,
    (word, main) => ({
      ...plain(sequence(word.phrase, main.phrase)),
      plainly: word.key.startsWith('直') ? undefined : sequence(reworded(word, ''), main.phrase),
    }),
    {
      weigh: (_, main) => (INTRODUCING.test(main.key) ? 0.2 : 0),
    },
  ),
  rule(
    'OUTCOME',
    'IN_ORDER VPS',
    0.4,
    (to, verbs) => plain(sequence(reworded(to, to.key === '来' ? '' : 'so as'), action('infinitive', verbs))),
    { weigh: (to) => only(!to.key.includes('而')) },
  ),
];

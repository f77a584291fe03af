// VB is a verb with its suffixes, VP one verb with all that it governs, and VPS one or several of those.
import { type Noun, type Phrase, sequence, withArticle, type Words, words } from '../../common/tree.ts';
import { comparative, toAdverb } from '../../en/inflect.ts';
import { precedesVerb } from '../../en/set-phrases.ts';
import { EFFECTS, GRAMMAR_VERBS, INTRODUCING, MAKING, PROPERTY } from './grammar-words.ts';
import {
  action,
  changed,
  type ChineseRule,
  doneBy,
  firstOf,
  inForm,
  lacksObject,
  lastOf,
  only,
  plain,
  type Predicate,
  predicate,
  type Reading,
  reworded,
  rule,
  trailed,
  verbal,
  wordsOf,
} from './reading.ts';

/** Verbs that say no more than that something is there. */
const PROVIDING = /^(?:设|设置|配置|配|配备|装|装设|布置|配设|布设|开设|开|置|安设|设计)$/;
/** 将A与B连通 is an action, where A与B连通 is a state. */
const JOINED_BY_SOMEONE: Record<string, string | undefined> = { 'be in communication': 'communicate', 'be in contact': 'contact' };
const DURATION = /\d(?:小时|分钟|秒|天|次|h|min|s)$/;
const PLACING = /^(?:设|设置|布置|配置|排列|排布|分布|安装|放置)$/;

const isCopula = ({ head }: Predicate) => /^be\b/.test(head.text);
const needsObject = ({ holds, key }: Predicate) =>
  holds || INTRODUCING.test(key) || (GRAMMAR_VERBS.has(key) && !GRAMMAR_VERBS.get(key)![1].intransitive);
const complement = (verbs: Reading, phrase: Phrase) =>
  changed(verbs, ({ complements }) => ({ complements: [...complements, phrase] }));
const adjunct = (verbs: Reading, phrase: Phrase) =>
  changed(verbs, ({ adjuncts, attributive }) => ({
    adjuncts: [phrase, ...adjuncts],
    attributive: attributive && sequence(attributive, phrase),
  }));

function withObject(verbs: Reading, object: Reading): Reading {
  const { key, holds } = firstOf(verbs);
  // 具有其的装置
  if (object.key === '其' && key === '具有') return changed(verbs, () => ({ object: sequence('the', { ...((object.phrase as Noun).head as Words), text: 'same' }) }));
  const isNew = holds || (INTRODUCING.test(key) && !object.owned);
  return changed(verbs, () => ({
    object: withArticle(
      object.phrase,
      isNew ? 'a' : EFFECTS.test(key) && PROPERTY.test(object.key) ? 'the' : undefined,
    ),
  }));
}

const takesObject = (verbs: Reading) => (firstOf(verbs).frame.transitive || firstOf(verbs).holds ? 0 : 2.5);

/** The preposition of a place, where 在 or 于 leads to it. */
function atPlace({ frame }: Pick<Predicate, 'frame'>, place: Reading): Phrase {
  const own = place.preposition;
  const isMarked = own?.from !== undefined;
  const isJoint = frame.at !== undefined && /^(?:to|with|against|into|through|from|around)$/.test(frame.at);
  if (
    isJoint &&
    (!isMarked || own.text === 'on' || (own.text === 'in' && /^(?:into|through)$/.test(frame.at!)))
  )
    return sequence(isMarked ? { ...own, text: frame.at! } : frame.at, place.phrase);
  return sequence(own ?? frame.at ?? 'in', place.phrase);
}

function toPlace({ frame }: Predicate, goal: Reading, place: Reading): Phrase {
  const own = place.preposition?.from ? place.preposition : undefined;
  const stated = wordsOf(goal).text;
  const isPlain = !own || /^(?:in|on|at|inside)$/.test(own.text);
  const byVerb = /^(?:into|onto|in|on)$/.test(frame.at ?? '') ? frame.at! : 'to';
  const text = stated !== 'to' ? stated : /^in/.test(own?.text ?? '') && byVerb !== 'in' ? 'into' : byVerb;
  return sequence(reworded(goal, text), own && (isPlain ? { ...own, text: '' } : own), place.phrase);
}

function adverb(verbs: Reading, word: Words): Reading {
  if (firstOf(verbs).adverbs.some((other) => other.kind === 'words' && other.text === word.text)) word = { ...word, text: '' };
  if (word.text && !precedesVerb(word.text)) return complement(verbs, word);
  return changed(verbs, ({ adverbs, attributive, alone }) => ({
    adverbs: [word, ...adverbs],
    attributive: attributive && sequence(word, attributive),
    alone: alone && sequence(word, alone),
  }));
}

const be = (phrase: Phrase, { key, frame = {} }: Reading, more?: Partial<Predicate>) =>
  verbal(predicate(words('be'), key, frame, { complements: [phrase], voice: 'active', ...more }));

const canPair = (a: Reading, b: Reading) =>
  [a, b].every((verb) => !isCopula(firstOf(verb)) && !INTRODUCING.test(verb.key)) && !firstOf(a).frame.obj;

const weighPair = (a: Reading, b: Reading) =>
  only(a.key.length === 2 && (b.key.length === 2 || b.key === '设') && canPair(a, b) && !EFFECTS.test(a.key));

/** Two verbs that share all that they govern. */
function bothVerbs(a: Reading, joiner: string, b: Reading): Reading {
  const [first, second] = [firstOf(a).head, firstOf(b).head];
  const head = words(`${first.text} ${joiner} ${second.text}`, {
    start: first.from!.start,
    end: second.from!.end,
  });
  // With a key of its own, no rule rewords the pair as it would one of them.
  return verbal({
    ...firstOf(b),
    key: a.key + b.key,
    head: { ...head, guessed: first.guessed || second.guessed },
  });
}

function withPartner(verbs: Reading, partner: Reading): Reading {
  const { frame, head } = firstOf(verbs);
  const place = partner.preposition?.from && { ...partner.preposition, text: '' };
  const phrase = sequence(
    frame.with ?? frame.obj ?? (head.text === 'be' ? 'to' : 'with'),
    place,
    partner.phrase,
  );
  return changed(verbs, ({ complements }) => ({ hasPartner: true, complements: [...complements, phrase] }));
}

const verbs: ChineseRule[] = [
  rule('VB', 'VERB ASPECT?', 0, undefined, {
    weigh: (_, aspect) => (aspect ? (aspect.key === '了' ? -1.2 : -0.3) : 0),
  }),
  rule('VB', 'VERB RESULT ASPECT?', 0.2, undefined, {
    weigh: (verb, result) =>
      only(result.key !== '有' && !isCopula(firstOf(verb))) + (/[上下到]/.test(result.key) ? 1 : 0),
  }),
  rule(
    'VB',
    'VERB HOLDS',
    -0.9,
    (verb) =>
      changed(verb, ({ key, head, frame }) =>
        PROVIDING.test(key)
          ? { holds: true, head: { ...head, text: 'provide' }, frame: { transitive: true, at: frame.at } }
          : { holds: true },
      ),
    { weigh: (verb) => only(!INTRODUCING.test(verb.key) && !isCopula(firstOf(verb))) },
  ),
  // 夹持固定
  rule('VP', 'VERB VERB', 1.6, (a, b) => bothVerbs(a, 'and', b), { weigh: weighPair, doubt: 0.3 }),
  rule('VERB', 'VERB VERB', 1.4, (a, b) => bothVerbs(a, 'and', b), {
    weigh: (a, b) => weighPair(a, b) + only(firstOf(b).frame.state),
    doubt: 0.3,
  }),
  // 检测并记录温度
  rule('VERB', 'VERB AND|VERB_AND VERB', 0.2, (a, and, b) => bothVerbs(a, wordsOf(and).text, b), {
    weigh: (a, and, b) => only(canPair(a, b) && !/then|but/.test(wordsOf(and).text)),
  }),
  rule('VP', 'VB', 0.3, undefined, { weigh: (verb) => (needsObject(firstOf(verb)) ? 4 : 0) }),
  rule('VP', 'VB X', 0, withObject, {
    weigh: (verb, object) =>
      takesObject(verb) + (DURATION.test(object.key) && !needsObject(firstOf(verb)) ? 3 : 0),
  }),
  rule(
    'VP',
    'VB PLACE',
    0.3,
    (verb, place) => {
      const { head, frame } = firstOf(verb);
      if (head.text === 'be in')
        return changed(verb, () => ({
          head: { ...head, text: 'be' },
          voice: 'active',
          complements: [atPlace({ frame: {} }, place)],
        }));
      if (frame.obj && !isCopula(firstOf(verb)))
        return changed(verb, () => ({
          object: sequence(
            {
              ...place.preposition!,
              text: /^(?:in|on|inside|at)$/.test(place.preposition!.text) ? '' : place.preposition!.text,
            },
            place.phrase,
          ),
        }));
      return changed(complement(verb, atPlace(firstOf(verb), place)), () =>
        isCopula(firstOf(verb)) ? { voice: 'active' } : {},
      );
    },
    { weigh: (verb) => (/[于入进至到在过]$/.test(verb.key) ? -0.3 : 3) },
  ),
  rule('VP', 'VB X', -0.1, (verb, place) => complement(verb, atPlace(firstOf(verb), place)), {
    weigh: (verb) => only(verb.key.endsWith('于') && !firstOf(verb).frame.transitive),
  }),
  rule('VP', 'VB AT PLACE|X', -0.6, (verb, _, place) => complement(verb, atPlace(firstOf(verb), place)), {
    weigh: (verb) =>
      only(!needsObject(firstOf(verb)) || firstOf(verb).frame.at === 'between') +
      (firstOf(verb).frame.at ? 0 : 1),
  }),
  rule(
    'VP',
    'VB X AT PLACE|X',
    1,
    (verb, object, _, place) => complement(withObject(verb, object), atPlace(firstOf(verb), place)),
    { weigh: (verb, _, at) => (at.key === '于' ? 0 : 1) + takesObject(verb) },
  ),
  rule(
    'VP',
    'VB X? GOAL PLACE|X',
    -0.4,
    (verb, object, goal, place) =>
      complement(object ? withObject(verb, object) : verb, toPlace(firstOf(verb), goal, place)),
    {
      weigh: (verb, object, goal) =>
        (object ? 0.7 + (/[向往自]/.test(goal.key) ? 3 : 0) : 0) + only(!INTRODUCING.test(verb.key)),
    },
  ),
  rule(
    'VP',
    'VB BECOME X|ADJECTIVE',
    -0.2,
    (verb, become, result) =>
      complement(
        verb,
        sequence(
          reworded(
            become,
            firstOf(verb).frame.at === 'into' || become.key === '成'
              ? 'into'
              : /调|增|降|减|改|变/.test(verb.key)
                ? 'to'
                : 'as',
          ),
          withArticle(result.phrase, 'a'),
        ),
      ),
    { weigh: (verb) => only(!INTRODUCING.test(verb.key)) },
  ),
  // 驱动齿轮转动, 防止零件脱落
  rule(
    'VP',
    'VB X VPS',
    -0.2,
    (verb, object, next) => {
      const { frame } = firstOf(verb);
      if (frame.gerund || (frame.fromGerund && verb.key === '避免')) {
        const head = { ...firstOf(verb).head, text: frame.fromGerund ? 'prevent' : 'make it easier for' };
        return changed(verb, () => ({
          head,
          object: object.phrase,
          complements: [
            frame.fromGerund ? sequence('from', inForm('gerund', next)) : action('infinitive', next),
          ],
        }));
      }
      return trailed(
        withObject(verb, object),
        frame.fromGerund
          ? sequence('from', inForm('gerund', next))
          : inForm('infinitive', next, undefined, firstOf(next).frame.intransitive),
      );
    },
    {
      weigh: (verb) =>
        only(
          firstOf(verb).frame.infinitive ||
            firstOf(verb).frame.fromGerund ||
            /^(?:便于|方便|有利于|利于)$/.test(verb.key),
        ),
    },
  ),
  rule(
    'VP',
    'VB VPS',
    0.3,
    (verb, next) =>
      changed(verb, ({ frame }) => ({
        voice: 'active',
        complements: [action(frame.infinitive ? 'infinitive' : 'gerund', next)],
      })),
    {
      weigh: (verb) =>
        firstOf(verb).frame.gerund || firstOf(verb).frame.fromGerund
          ? 0
          : /^(?:包括|包含|实现|需要|请求|用于|涉及)$/.test(verb.key)
            ? 1.3
            : Infinity,
    },
  ),
  // 目的在于提供
  rule(
    'VP',
    'VB VPS',
    0.8,
    (verb, next) =>
      changed(verb, ({ head }) => ({
        head: { ...head, text: 'be' },
        voice: 'active',
        complements: [action('infinitive', next)],
      })),
    {
      weigh: (verb) => (verb.key === '在于' ? -1 : verb.key === '是' ? 1 : Infinity),
    },
  ),
  rule(
    'VP',
    'VB S',
    0.6,
    (verb, statement) =>
      changed(verb, () => ({ voice: 'active', complements: [sequence('that', statement.phrase)] })),
    {
      weigh: (verb) =>
        firstOf(verb).frame.clause && !/^(?:公开|揭示|披露|揭露)$/.test(verb.key)
          ? 0
          : /^(?:实现|在于|是|为)$/.test(verb.key)
            ? 2
            : Infinity,
      doubt: 0.2,
    },
  ),
  rule('VP', 'VB X? WHETHER VPS', -0.5, (verb, subject, whether, next) =>
    changed(verb, () => ({
      voice: 'active',
      complements: [
        sequence(
          whether.phrase,
          subject
            ? inForm('finite', next, subject.phrase)
            : firstOf(next).key === '存在'
              ? inForm(
                  'finite',
                  changed(next, ({ head }) => ({ head: { ...head, text: 'be' } })),
                  words('there'),
                )
              : action('infinitive', next),
        ),
      ],
    })),
  ),
  rule(
    'VP',
    'VB ADJECTIVE',
    0.4,
    (verb, adjective) =>
      changed(verb, ({ head }) => ({
        head: verb.key === '保持' ? { ...head, text: 'remain' } : head,
        voice: 'active',
        complements: [adjective.phrase],
      })),
    {
      weigh: (verb) => only(firstOf(verb).head.text === 'be' || /^(?:保持|变|变得|成)$/.test(verb.key)),
    },
  ),
  rule('VP', 'VB ADVERB', 0, (verb, together) => complement(verb, together.phrase), {
    weigh: (_, together) => only(together.key === '在一起'),
  }),
  rule(
    'VP',
    'VP QUANTITY',
    0.8,
    (verb, amount) =>
      trailed(
        verb,
        sequence(
          /[时钟秒天hns]$/.test(amount.key) ? 'for' : /[次倍]$/.test(amount.key) ? '' : 'by',
          amount.phrase,
        ),
      ),
    { weigh: (verb) => only(!INTRODUCING.test(verb.key)) },
  ),
  rule('VP', 'VP SIGN|ASIDE', 0.8, (verb, sign) => trailed(verb, sign.phrase), {
    weigh: (_, sign) => (/^\(S/.test(wordsOf(sign).text) ? -1.5 : 0),
  }),
];

const adjectives: ChineseRule[] = [
  rule('VP', 'ADJECTIVE', 0.7, (adjective) => be(adjective.phrase, adjective)),
  rule(
    'VP',
    'ADJECTIVE AT X',
    -0.4,
    (adjective, _, other) =>
      be(
        adjective.key.length === 1
          ? sequence(reworded(adjective, comparative(wordsOf(adjective).text)), 'than', other.phrase)
          : sequence(adjective.phrase, adjective.frame?.at ?? adjective.frame?.with ?? 'to', other.phrase),
        adjective,
      ),
    { weigh: (adjective, at) => only(at.key === '于' && adjective.phrase.kind === 'words') },
  ),
  rule(
    'VP',
    'THAN X MORE? ADJECTIVE',
    0,
    (than, other, _, adjective) =>
      be(
        sequence(reworded(adjective, comparative(wordsOf(adjective).text)), than.phrase, other.phrase),
        adjective,
      ),
    {
      weigh: (_, __, ___, adjective) => only(adjective.phrase.kind === 'words'),
    },
  ),
  // 结构简单
  rule('VP', 'PROPERTY ADJECTIVE', -0.2, (property, adjective) => {
    const noun =
      property.phrase.kind === 'noun'
        ? { ...property.phrase, article: 'a' as const, before: [adjective.phrase] }
        : property.phrase;
    const alone = inForm('finite', be(adjective.phrase, adjective), withArticle(property.phrase, 'the'));
    return verbal(
      predicate(words('have'), property.key,
        { transitive: true },
        { object: noun, alone, attributive: sequence('with', noun) },
      ),
    );
  }),
  // 使用方便
  rule(
    'VP',
    'VERB ADJECTIVE',
    0.4,
    (verb, adjective) => be(sequence(adjective.phrase, action('infinitive', verb)), adjective),
    {
      weigh: (_, adjective) =>
        only(/方便|简单|便捷|简便|容易|困难|便利|安全|灵活|不便|舒适|可靠|快捷/.test(adjective.key)),
    },
  ),
  rule(
    'VP',
    'VERB ADJECTIVE',
    1.3,
    (verb, adjective) => adverb(verb, reworded(adjective, toAdverb(wordsOf(adjective).text))),
    {
      weigh: (verb, adjective) => only(adjective.phrase.kind === 'words' && !INTRODUCING.test(verb.key)),
      doubt: 0.3,
    },
  ),
  rule(
    'ADVERB',
    'ADJECTIVE ADVERBIAL_DE?',
    0.6,
    (adjective) =>
      plain(
        reworded(
          adjective,
          wordsOf(adjective).text.replace(/^better$|[a-z-]+$/, (last) =>
            /er$/.test(last) ? last : toAdverb(last),
          ),
        ),
        adjective.key,
      ),
    {
      weigh: (adjective, de) =>
        only(adjective.phrase.kind === 'words') +
        (de ? (de.key === '地' ? -1.4 : 0.3) : adjective.key.length === 1 ? 2 : 0),
    },
  ),
  rule('ADVERB', 'ADVERB ADVERBIAL_DE', -0.8, undefined, { weigh: (_, de) => (de.key === '地' ? 0 : 0.8) }),
  rule(
    'ADVERBIAL',
    'VPS|ADJECTIVE ADVERBIAL_DE',
    0.8,
    (manner) =>
      plain(
        manner.predicates
          ? sequence('while', inForm('gerund', manner))
          : sequence('in a', manner.phrase, 'manner'),
      ),
    { weigh: (_, de) => only(de.key === '地'), doubt: 0.3 },
  ),
];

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

const beforeVerbs: ChineseRule[] = [
  rule('VP', 'ADVERB VP', 0, (word, verb) => adverb(verb, word.key === '相对' && /[动转定]$/.test(verb.key) ? reworded(word, 'relative to each other') : wordsOf(word)), {
    weigh: (word, verb) =>
      (word.key === '更' && firstOf(verb).head.text === 'be' ? 2 : 0) +
      (/^(?:电|信号|部分|通信|螺纹|传动|无线)$/.test(word.key) && !/[连接耦通覆]/.test(verb.key) ? 3 : 0),
  }),
  rule('VP', 'IDLE VP', 0.3, (_, verb) => verb, {
    weigh: (idle) =>
      /^[均都皆则相系会]$/.test(idle.key) ? -0.3 : /^[为正将来去而且再又]$/.test(idle.key) ? 2.2 : 0.3,
  }),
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
  rule(
    'VP',
    'PP|SUB|ADVERBIAL VP',
    0.1,
    (phrase, verb) =>
      /^[从自由]$/.test(phrase.key)
        ? changed(verb, ({ complements }) => ({ complements: [phrase.phrase, ...complements] }))
        : adjunct(verb, phrase.phrase),
    { weigh: (_, verb) => (INTRODUCING.test(verb.key) ? 1 : 0) },
  ),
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
            !firstOf(verb).frame.intransitive,
        ),
    },
  ),
  rule('VP', 'WITH X|PLACE EACH_OTHER? VP', 0, (_, partner, mutually, verb) => withPartner(mutually ? adverb(verb, reworded(mutually, '')) : verb, partner), { weigh(word, _, mutually, verb) {
      const { frame, object, hasPartner } = firstOf(verb);
      return (
        (frame.with === undefined ? 2 : -0.8) +
        (word.key === '与' ? 0 : 0.5) +
        (object ? 1 : 0) + (hasPartner ? 4 : 0) + (mutually ? -0.5 : 0)
      );
    },
  }),
  rule(
    'VP',
    'EACH_OTHER VP',
    -0.2,
    (other, verb) =>
      firstOf(verb).frame.with || !lacksObject(firstOf(verb))
        ? complement(verb, sequence(firstOf(verb).frame.with ?? 'with', other.phrase))
        : changed(verb, () => ({ object: other.phrase })),
    {
      weigh: (_, verb) => (firstOf(verb).object ? 2 : 0),
    },
  ),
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
          : { object: object.phrase, head: { ...head, text: JOINED_BY_SOMEONE[head.text] ?? head.text }, voice: undefined,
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
  rule('VP', 'TOWARD X|PLACE VP', -0.3, (_, object, verb) => {
    const phrase = sequence(
      object.preposition?.from && {
        ...object.preposition,
        text: /^in/.test(object.preposition.text) ? 'the inside of' : '',
      },
      object.phrase,
    );
    return lacksObject(firstOf(verb)) || (!firstOf(verb).object && firstOf(verb).frame.intransitive && !firstOf(verb).head.text.includes(' '))
      ? changed(verb, () => ({ object: phrase }))
      : complement(
          verb,
          sequence(firstOf(verb).frame.at === 'to' && verb.key !== '产生' ? 'to' : firstOf(verb).object ? 'on' : 'for', phrase),
        );
  }),
  rule('VP', 'PERFORM ASPECT? VP', -0.6, (_, __, verb) => verb, {
    weigh: (light, _, verb) =>
      only(!firstOf(verb).object && firstOf(verb).head.text !== 'be') +
      (/^(?:进行|发生|加以)$/.test(light.key) ? 0 : 1) +
      (firstOf(verb).adverbs.length > 0 ? 0.6 : 0),
  }),
  rule(
    'VP',
    'PASSIVE|AGENT X? SUO? VP',
    0,
    (word, agent, _, verb) => doneBy(verb, agent, word.key.endsWith('由')),
    {
      weigh: (word, agent, _, verb) =>
        only(agent ? word.key !== '经' : !word.key.endsWith('由')) +
        (firstOf(verb).object ? 2.5 : 0) +
        (word.key === '由' && (/[出入]$/.test(verb.key) || (firstOf(verb).frame.intransitive && firstOf(verb).complements.length > 0)) ? 1.8 : 0) +
        (MAKING.has(verb.key) ? -1 : firstOf(verb).frame.transitive ? -0.2 : 2),
    },
  ),
  rule('VP', 'USED VPS', -0.8, (used, next) => purpose(used, action('gerund', next)), {
    weigh: (used) => (used.key === '用' ? 3 : 0),
  }),
  rule(
    'VP',
    'USED X|PLACE',
    -0.3,
    (used, noun) =>
      purpose(used, sequence(noun.preposition?.from && { ...noun.preposition, text: '' }, noun.phrase)),
    { weigh: (used) => only(used.key.endsWith('于')) },
  ),
  rule(
    'VP',
    'USED X VPS',
    0.6,
    (used, subject, next) => purpose(used, inForm('infinitive', next, subject.phrase, true)),
    { weigh: (used) => (used.key.includes('供') ? -1 : 1.5), doubt: 0.2 },
  ),
  rule('VP', 'ABLE VPS', -0.6, (able, next) =>
    verbal(
      predicate(wordsOf(able), able.key, {}, { voice: 'active', complements: [action('infinitive', next)] }),
    ),
  ),
  rule('VP', 'CAUSE X VPS', 0.4, (cause, object, next) =>
    verbal(
      predicate(
        firstOf(next).head.text === 'be' || lacksObject(firstOf(next))
          ? reworded(cause, 'cause')
          : wordsOf(cause),
        cause.key,
        { transitive: true },
        { object: object.phrase, complements: [inForm('infinitive', next)] },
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

const coordinate = (left: Reading, and: Reading | undefined, right: Reading): Reading => {
  const isSame =
    !left.joiner || left.joiner.key === '、' || !and || wordsOf(left.joiner).text === wordsOf(and).text;
  if (!isSame) return trailed(left, sequence(and.phrase, inForm('gerund', right)));
  return { ...verbal(...left.predicates!, ...right.predicates!), joiner: and ?? left.joiner };
};

const chains: ChineseRule[] = [
  rule('VPS', 'VP', 0),
  rule('VPS', 'VPS VERB_AND VP', 0.3, coordinate, {
    weigh: (left, and, right) =>
      (/^[和及、或]$/.test(and.key) && !(lastOf(left).alone && firstOf(right).alone) ? 0.7 : 0) +
      (/^(?:后|而|再|又|同时)$/.test(and.key) ? 0.6 : 0) +
      (left.key === '用于' && right.key !== '用于' ? 1 : 0) +
      only(!left.joiner || left.joiner.key === '、' || wordsOf(left.joiner).text === wordsOf(and).text),
  }),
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
    { weigh: (_, to) => (to.key === '而' ? 0.6 : 0) },
  ),
  rule('VPS', 'VPS OUTCOME', 0.5, (left, outcome) => trailed(left, outcome.phrase)),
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
        (INTRODUCING.test(left.key) || INTRODUCING.test(next.key) ? 1.5 : 0),
      doubt: 0.6,
    },
  ),
];

export const VERB_RULES = [...verbs, ...adjectives, ...beforeVerbs, ...chains];

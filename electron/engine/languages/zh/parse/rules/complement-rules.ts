import { sequence, withArticle, words } from '../../../common/tree.ts';
import {
  action,
  changed,
  type ChineseRule,
  firstOf,
  inForm,
  only,
  reworded,
  rule,
  trailed,
  withoutSubject,
  wordsOf,
} from '../base/reading.ts';
import { FINDING, GENERAL_HEADS, INTRODUCING } from '../base/word-classes.ts';
import {
  atPlace,
  bothVerbs,
  canPair,
  complement,
  isCopula,
  needsObject,
  takesObject,
  toPlace,
  weighPair,
  withObject,
} from './verbs.ts';

/** Verbs that say no more than that something is there. */
const PROVIDING = /^(?:设|设置|配置|配|配备|装|装设|布置|配设|布设|开设|开|置|安设|设计)$/;
/** Verbs that say already that something is obtained. */
const DERIVING = /^(?:制备|制作|制造|计算|合成|生产|提取|测量|采集|获取|生成|预测|估计)$/;
const DURATION = /\d(?:小时|分钟|秒|天|次|h|min|s)$/;
export const COMPLEMENT_RULES: ChineseRule[] = [
  rule(
    'VB',
    'VERB ASPECT?',
    0,
    (verb, aspect) => (aspect?.key === '了' ? changed(verb, () => ({ isDone: true })) : verb),
    {
      weigh: (_, aspect) => (aspect ? (aspect.key === '了' ? -1.2 : -0.3) : 0),
    },
  ),
  // 计算出
  rule('VB', 'VERB RESULT ASPECT?', 0.2, undefined, {
    weigh: (verb, result) =>
      only(result.key !== '有' && !isCopula(firstOf(verb))) +
      (/^(?:得到|获得)$/.test(result.key) ? only(DERIVING.test(verb.key)) - 0.5 : 0) +
      ((result.key === '到' && FINDING.test(verb.key)) || result.key === '好'
        ? -1
        : /[上下到]/.test(result.key)
          ? 1
          : 0),
  }),
  // 安装有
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
      takesObject(verb) +
      // 判断模块 is a name.
      (GENERAL_HEADS.test(object.key) &&
      /^(?:模块|模组|单元|机构|组件|装置|方法|系统|电路)$/.test(object.key) &&
      !object.determined &&
      !object.owned &&
      !object.modified &&
      !needsObject(firstOf(verb))
        ? 2.5
        : 0) +
      (DURATION.test(object.key) && !needsObject(firstOf(verb)) ? 3 : 0),
  }),
  // 插入孔内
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
  // 设于底座上
  rule('VP', 'VB AT PLACE|X', -0.6, (verb, _, place) => complement(verb, atPlace(firstOf(verb), place)), {
    weigh: (verb, _, place) =>
      (place.preposition ? 0 : 0.7) +
      only(!needsObject(firstOf(verb)) || firstOf(verb).frame.at === 'between') +
      (firstOf(verb).frame.at ? 0 : 1),
  }),
  // 形成凹槽于基板上
  rule(
    'VP',
    'VB X AT PLACE|X',
    1,
    (verb, object, _, place) => complement(withObject(verb, object), atPlace(firstOf(verb), place)),
    { weigh: (verb, _, at) => (at.key === '于' ? 0 : 1) + takesObject(verb) },
  ),
  // 发送信号至终端
  rule(
    'VP',
    'VB X? GOAL PLACE|X',
    -0.4,
    (verb, object, goal, place) =>
      complement(object ? withObject(verb, object) : verb, toPlace(firstOf(verb), goal, place)),
    {
      weigh: (verb, object, goal) =>
        (object ? 0.7 + (/[向往自]/.test(goal.key) ? 3 : 0) : 0) +
        only(!INTRODUCING.test(verb.key)) +
        (goal.key === '到' && FINDING.test(verb.key) ? 2 : 0),
    },
  ),
  // 转换为电信号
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
      if (firstOf(verb).head.text === 'indicate')
        verb = changed(verb, ({ head }) => ({ head: { ...head, text: 'instruct' } }));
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
            /^(?:便于|方便|有利于|利于|有助于)$/.test(verb.key),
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
  // 确定温度过高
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
  // 判断温度是否过高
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
              : (((!firstOf(next).modal && /^(?:满足|达到|符合|超过)$/.test(next.key)) ||
                FINDING.test(next.key)
                  ? withoutSubject(next)
                  : undefined) ?? action('infinitive', next)),
        ),
      ],
    })),
  ),
  // 呈圆形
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
    weigh: (_, together) => only(/^(?:在一起|过夜)$/.test(together.key)),
  }),
  // 搅拌2小时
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
  // 选自由水和乙醇组成的组
  rule(
    'VP',
    'VB AGENT? X GROUP',
    -2,
    (verb, _, members, group) => changed(verb, () => ({ object: sequence(group.phrase, members.phrase) })),
    {
      weigh: (verb) => only(verb.key.startsWith('选自')),
    },
  ),
  // 连通有
  rule(
    'VP',
    'VERB HOLDS X',
    -0.5,
    (verb, _, object) => changed(verb, () => ({ object: withArticle(object.phrase, 'a') })),
    {
      weigh: (verb) => only(isCopula(firstOf(verb)) && firstOf(verb).frame.obj),
    },
  ),
  rule('VP', 'VP SIGN|ASIDE', 0.8, (verb, sign) => trailed(verb, sign.phrase), {
    weigh: (verb, sign) => (/^\(S/.test(wordsOf(sign).text) ? -1.5 : firstOf(verb).object ? 0 : 1),
  }),
];

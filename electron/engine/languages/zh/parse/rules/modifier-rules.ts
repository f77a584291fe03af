import { list, sequence, withArticle, words } from '../../../common/tree.ts';
import { comparative } from '../../../en/inflect.ts';
import { action, type ChineseRule, firstOf, only, plain, reworded, rule, wordsOf } from '../base/reading.ts';
import { DRAWING, EXPLAINED, PROPERTY, RELATION, SUBJECT_MATTER } from '../base/word-classes.ts';
import {
  closeList,
  definite,
  describe,
  determine,
  edit,
  isNoun,
  isOfOneKind,
  own,
  qualify,
} from './nouns.ts';

export const MODIFIER_RULES: ChineseRule[] = [
  rule(
    'ADJECTIVE',
    'MORE ADJECTIVE',
    -0.3,
    (_, adjective) => ({ ...adjective, phrase: reworded(adjective, comparative(wordsOf(adjective).text)) }),
    {
      weigh: (_, adjective) => only(adjective.phrase.kind === 'words'),
    },
  ),
  rule('ADJECTIVE', 'VERY ADJECTIVE', 0, (very, adjective) => ({
    ...adjective,
    phrase: sequence(very.phrase, adjective.phrase),
  })),
  rule(
    'ADJECTIVE',
    'ADJECTIVE AND|VERB_AND? ADJECTIVE',
    0.3,
    (a, and, b) =>
      plain(
        list(
          [
            ...(a.phrase.kind === 'list' && and?.key === '、' && a.phrase.joiner.text === 'and'
              ? a.phrase.items
              : [a.phrase]),
            b.phrase,
          ],
          and && wordsOf(and),
        ),
        b.key,
      ),
    {
      weigh: (a, and, b) => (and ? 0 : a.key.length > 1 && b.key.length > 1 ? 0.6 : 3),
    },
  ),
  rule('NB', 'ADJECTIVE DE NB', 0, (adjective, _, noun) => qualify(noun, adjective.phrase), {
    weigh: (_, __, noun) => only(isNoun(noun)),
  }),
  rule('NP', 'ADJECTIVE DE LIST', 0.3, (adjective, _, nouns) => closeList(qualify(nouns, adjective.phrase))),
  // 纵向的导孔: a noun that tells a kind, not an owner.
  rule('NB', 'NAME DE NB', 0.2, (kind, _, noun) => qualify(noun, withArticle(kind.phrase, 'none')), {
    weigh: (kind, _, noun) =>
      only(
        /[向形状式型色]$/.test(kind.key) &&
          kind.key.length < 5 &&
          !/模型|方向|方式|模式/.test(kind.key) &&
          isNoun(noun),
      ),
  }),
  rule('NP', 'X ITS NB', 0.3, (owner, respective, noun) => own(owner, qualify(noun, respective.phrase)), {
    weigh: (_, its) => only(its.key === '各自的'),
  }),
  rule('NB', 'ADJECTIVE NB', 1.2, (adjective, noun) => qualify(noun, adjective.phrase), {
    weigh: (_, noun) => only(isNoun(noun)),
  }),
  // 壳体内的弹簧
  rule('NB', 'AT? PLACE DE NB', 0.2, (at, place, _, noun) => ({
    ...describe(noun.signed ? noun : definite(noun), sequence(place.preposition, place.phrase)),
    opensWithNoun: !at,
  })),
  // 沿轴向的长度
  rule('NB', 'PP|SUB DE NB', 0.9, (phrase, _, noun) => describe(noun, phrase.phrase), {
    // These read better as verbs: "based on", "using".
    weigh: (phrase, _, noun) =>
      (/^(?:基于|作为|采用|利用|使用|从)$/.test(phrase.key) ? 1.2 : 0) +
      (DRAWING.test(noun.key) && phrase.key !== '沿' ? 1 : 0),
  }),
  // 对温度的控制
  rule(
    'NP',
    'TOWARD X DE NB|LIST',
    0,
    (_, object, __, noun) =>
      describe(
        definite(noun),
        sequence(
          /(?:影响|作用|依赖|效果)$/.test(noun.key)
            ? 'on'
            : /(?:需求|要求)$/.test(noun.key)
              ? 'for'
              : /(?:损伤|伤害|损害|污染)$/.test(noun.key)
                ? 'to'
                : 'of',
          object.phrase,
        ),
      ),
    {
      weigh: (_, __, ___, noun) =>
        noun.isAction || EXPLAINED.test(noun.key) || /性$/.test(noun.key) ? 0 : 2,
    },
  ),
  // 电极在基板上的投影
  rule(
    'NP',
    'NP AT PLACE|X DE NB',
    -0.5,
    (thing, _, place, __, noun) =>
      own(
        thing,
        describe(
          noun,
          sequence(place.preposition ?? (noun.key.includes('投影') ? 'on' : 'in'), place.phrase),
        ),
      ),
    {
      weigh: (_, __, ___, ____, noun) =>
        only(
          /(?:投影|投影面积|位置|长度|宽度|厚度|高度|尺寸|分布|含量|浓度|占比|溶解度)$/.test(noun.key) &&
            !noun.modified,
        ),
    },
  ),
  // 用户对图标的操作
  rule(
    'NP',
    'NP TOWARD X DE NB',
    0,
    (agent, _, object, __, noun) => own(agent, describe(noun, sequence('on', object.phrase))),
    {
      weigh: (agent, toward, _, __, noun) =>
        only(toward.key === '对' && noun.isAction) +
        (/(?:用户|使用者|人员|操作者)$/.test(agent.key) ? -1 : 1),
    },
  ),
  // 以下重量份的原料
  rule(
    'NB',
    'DETERMINER NAME DE NB',
    -1,
    (following, measure, _, noun) =>
      describe(
        determine(following, noun),
        sequence('in', edit(measure, () => ({ article: 'none', plural: true })).phrase),
      ),
    {
      weigh: (following, measure) =>
        only(/[下]/.test(following.key) && /^(?:重量|质量|体积|摩尔)/.test(measure.key)),
    },
  ),
  // 漏水问题的发生
  rule(
    'NP',
    'NP DE? VERB',
    0,
    (problem, _, verb) =>
      own(problem, plain({ kind: 'noun', head: { ...firstOf(verb).head, text: 'occurrence' } })),
    {
      weigh: (problem, _, verb) =>
        only(/^(?:发生|出现)$/.test(verb.key) && /(?:情况|现象|问题|情形)$/.test(problem.key)),
    },
  ),
  // 壳体的开口
  rule('NP', 'X DE NB', 0.5, (owner, _, head) => own(owner, head), {
    weigh: (owner, _, head) =>
      (owner.items ? 0.3 : 0) +
      // 储罐(1)与管路的入口
      (owner.items?.[0].signed && !owner.signed && !RELATION.test(head.key) ? 1 : 0) +
      (head.modified ? 0.5 : 0) +
      (owner.isAction &&
      !owner.signed &&
      owner.key.length > 3 &&
      !EXPLAINED.test(head.key) &&
      !PROPERTY.test(head.key) &&
      !SUBJECT_MATTER.test(head.key)
        ? 0.9
        : 0) +
      (owner.key === '份' || owner.counted ? 3 : 0),
  }),
  rule('NP', 'X DE LIST', 0.9, (owner, _, heads) => own(owner, heads), {
    weigh: (_, __, heads) =>
      // 反应器(1)的出口、冷凝器(2)
      !heads.items![0].signed && heads.items!.some(({ signed }) => signed)
        ? 3
        : isOfOneKind(heads)
          ? -1
          : heads.items!.some(
                ({ owned, determined, modified, known }, i) =>
                  owned || determined || modified || (i > 0 && known),
              )
            ? 2
            : 0,
  }),
  // 壳体相对的两侧
  rule(
    'NP',
    'X DE? OPPOSITE REGION',
    -0.5,
    (owner, _, opposite, region) => own(owner, qualify(region, opposite.phrase)),
    {
      weigh: (_, __, ___, region) => only(/^[两二另]/.test(region.key)),
    },
  ),
  // 壳体顶部
  rule('NP', 'X REGION', 0, own, { weigh: (owner) => (owner.items ? 0.4 : 0) }),
  // 壳体(1)开口
  rule('NP', 'NP N', 1.2, own, {
    weigh: (owner) => (owner.signed || owner.key.startsWith('本') ? 0 : owner.determined ? 2 : 3),
    doubt: 0.2,
  }),
  // 本发明所述装置
  rule('NP', 'FIXED NB', 0.5, own, {
    weigh: (owner, head) => only(owner.key.startsWith('本') && head.determined),
  }),
  // 壳体内温度
  rule(
    'NP',
    'PLACE N|REGION',
    1.6,
    (place, noun) => describe(definite(noun), sequence(place.preposition, place.phrase)),
    { doubt: 0.3 },
  ),
  // 长度之和
  rule('NP', 'X COMBINED', -0.5, (all, result) =>
    plain(
      { kind: 'noun', head: wordsOf(result), article: 'the', after: [words('of'), all.phrase] },
      result.key,
    ),
  ),
  // 铜和铝中的至少一种
  rule(
    'NP',
    'X AMONG SOME',
    -0.3,
    (all, _, some) =>
      plain(
        { kind: 'noun', head: wordsOf(some), article: 'none', after: [words('of'), all.phrase] },
        some.key,
      ),
    {
      weigh: (all, _, some) => (all.items || some.key.endsWith('部分') ? -0.5 : 0),
    },
  ),
  // 铜、铝等金属
  rule('NP', 'X ETC NB', 0, (examples, etc, noun) =>
    describe(
      edit(noun, () => ({ plural: true, article: 'none' })),
      sequence(reworded(etc, 'such as'), examples.phrase),
    ),
  ),
  // 切割、止血等功能
  rule(
    'NP',
    'VPS ETC DE? NB',
    -0.5,
    (examples, etc, _, noun) =>
      describe(
        edit(noun, () => ({ plural: true, article: 'none' })),
        sequence(reworded(etc, 'such as'), action('gerund', examples)),
      ),
    { weigh: (_, __, ___, noun) => only(EXPLAINED.test(noun.key) || noun.key === '操作') },
  ),
  rule('X', 'X ETC', 0.3, (examples, etc) => ({
    ...closeList(examples),
    phrase: sequence(examples.phrase, ',', etc.phrase),
  })),
  // 诸如铜的金属
  rule('NP', 'SUCH_AS X DE NB', 0, (such, examples, _, noun) =>
    describe(noun, sequence(such.phrase, examples.phrase)),
  ),
  rule(
    'NP',
    'NP SUCH_AS X',
    1,
    (noun, such, examples) => describe(noun, sequence(such.phrase, examples.phrase)),
    { weigh: (_, __, examples) => (examples.signed ? -1.5 : 0) },
  ),
  // 如图1所示的电路
  rule(
    'NB',
    'AS_IN? X SHOWN DE NB',
    0,
    (_, figure, shown, __, noun) => describe(noun, sequence(shown.phrase, figure.phrase)),
    {
      weigh: (as, _, shown) => only(as || shown.key === '所示'),
    },
  ),
];

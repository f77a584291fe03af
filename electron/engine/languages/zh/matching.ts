import { CLAUSE_MARKS, many, one, type MatchingProfile } from '../common/matching.ts';
import { byWord } from '../common/word-lists.ts';

export const matching: MatchingProfile = {
  determiners: byWord(
    ['所述 所述的 上述 上述的 前述 该 此', one('the')],
    ['该等 该些 这些', many('the')],
    ['一 一个 一种 一条 一根 一块 一层 一只', one('a')],
    ['每个 每一 每一个 各 各个 每个所述 各所述 各该 每一该', one('each')],
    ['至少一 至少一个', one('at least one')],
    ['另一 另一个', one('another')],
    ['多个 多条 多根 多组 复数 复数个 多数个 若干 若干个 数个', many('a plurality of')],
    ['所述多个 多个所述 该多个 该复数个', many('the plurality of')],
    ['一个或多个', many('one or more')],
    ['一对', many('a pair of')],
    ['二 两 两个 二个 两条 两根', many('two')],
    ['两个所述 所述两个 该二 该两', many('the two')],
    ['至少两个', many('at least two')],
    ['三个', many('three')],
    ['四个', many('four')],
  ),
  listJoiners: byWord(
    ['、 和 与 及 以及 、以及 、及 、和', 'and'],
    ['或 或者', 'or'],
    ['和/或 及/或', 'and/or'],
  ),
  possessive: '的',
  regions: byWord(
    ['一端', 'one end'],
    ['另一端', 'the other end'],
    ['两端', 'both ends'],
    ['一侧', 'one side'],
    ['另一侧', 'the other side'],
    ['两侧', 'both sides'],
  ),
  verbParticles: ['有', '相'],
  clauseMarks: byWord(...CLAUSE_MARKS),
  idleCommaAfter: [],
  connectives: byWord(
    ['且 并 并且 而且 以及 而', 'and'],
    ['其中', 'wherein'],
    ['然后 再', 'then'],
    ['同时', 'at the same time,'],
    ['使得 以使', 'such that'],
  ),
  figureWords: ['图', '附图'],
};

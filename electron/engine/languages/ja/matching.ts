import { CLAUSE_MARKS, many, one, type MatchingProfile } from '../common/matching.ts';
import { byWord } from '../common/word-lists.ts';

export const matching: MatchingProfile = {
  determiners: byWord(
    ['前記 上記 該 当該 この その', one('the')],
    ['各 前記各 それぞれの', one('each')],
    ['少なくとも1つの 少なくとも一つの', one('at least one')],
    ['複数の', many('a plurality of')],
    ['前記複数の', many('the plurality of')],
    ['一対の', many('a pair of')],
    ['前記一対の', many('the pair of')],
    ['2つの 二つの', many('two')],
  ),
  listJoiners: byWord(
    ['と 、 及び および 並びに', 'and'],
    ['又は または 若しくは', 'or'],
    ['及び/又は', 'and/or'],
  ),
  possessive: 'の',
  regions: byWord(
    ['一端', 'one end'],
    ['他端', 'the other end'],
    ['両端', 'both ends'],
    ['両側', 'both sides'],
  ),
  verbParticles: [],
  clauseMarks: byWord(...CLAUSE_MARKS, ['、', ', ']),
  idleCommaAfter: ['は', 'が', 'を', 'と'],
  connectives: byWord(['かつ 且つ そして', 'and'], ['また', 'in addition,'], ['さらに 更に', 'further,']),
  figureWords: ['図'],
};

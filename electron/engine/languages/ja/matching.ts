import { CLAUSE_MARKS, type MatchingProfile } from '../common/matching.ts';
import { byWord } from '../common/word-lists.ts';

export const matching: MatchingProfile = {
  listJoiners: byWord(
    ['と 、 及び および 並びに', 'and'],
    ['又は または 若しくは', 'or'],
    ['及び/又は', 'and/or'],
  ),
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

import { CLAUSE_MARKS, type MatchingProfile } from '../common/matching.ts';
import { byWord } from '../common/word-lists.ts';

export const matching: MatchingProfile = {
  listJoiners: byWord(
    ['、 和 与 及 以及 、以及 、及 、和', 'and'],
    ['或 或者', 'or'],
    ['和/或 及/或', 'and/or'],
  ),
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

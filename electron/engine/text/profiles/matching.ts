import type { SourceLang } from '../../../../shared/text.ts';

/** What a word before a name becomes in English. */
export interface Determiner {
  english: string;
  plural: boolean;
}

/** All words are folded keys. */
export interface MatchingProfile {
  determiners: ReadonlyMap<string, Determiner>;
  /** What stands between the names of a list, with its English. */
  listJoiners: ReadonlyMap<string, 'and' | 'or' | 'and/or'>;
  /** What stands between a whole and its part. */
  possessive: string;
  /** Words for a region of the part before them, with their English. */
  regions: ReadonlyMap<string, string>;
  /** Particles that the segmenter cuts off a verb, and that no name starts or ends with. */
  verbParticles: readonly string[];
  /** The marks between clauses, with their English. */
  clauseMarks: ReadonlyMap<string, string>;
  /** Words after which a comma may stand or not, and ends no clause. */
  idleCommaAfter: readonly string[];
  /** Words that open a clause without changing the rest of it, with their English. */
  connectives: ReadonlyMap<string, string>;
  figureWords: readonly string[];
}

const byWord = <Value>(...groups: [string, Value][]) =>
  new Map(groups.flatMap(([list, value]) => list.split(' ').map((word) => [word, value] as const)));

const one = (english: string): Determiner => ({ english, plural: false });
const many = (english: string): Determiner => ({ english, plural: true });

const CLAUSE_MARKS: [string, string][] = [
  [',', ', '],
  [';', '; '],
  [':', ': '],
  ['。 .', '. '],
  ['!', '! '],
  ['?', '? '],
  ['【', '['],
  ['】', '] '],
];

export const MATCHING_PROFILES: Record<SourceLang, MatchingProfile> = {
  zh: {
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
  },
  ja: {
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
  },
};

// What the other text has at the place that a mark's own words lead to.
import {
  indexAfter,
  type LinkedWords,
  partnersOf,
  type Side,
  type SideName,
  touching,
  type Word,
} from './linked-words.ts';
import type { Mark, Marks } from './marks.ts';
import { GOOD_GROUNDS } from './standings.ts';

/** The mark's own word and those that it bears on. */
export const scopeOf = (side: Side, mark: Mark) => [...touching(side.words, mark), ...mark.after.slice(0, 2)];

const partners = (word: Word) =>
  partnersOf(word).flatMap(([other, { strength }]) => (strength > 0 && other.isContent ? other : []));
const isLoose = (word: Word) => partnersOf(word).every(([, { strength }]) => strength < GOOD_GROUNDS);

/** In content words. */
const [BESIDE, GOVERNED] = [2, 3];

/** A free translation leaves words over around the place, where a slip leaves none. */
export function counterpartClues(words: LinkedWords, marks: Marks, side: SideName, mark: Mark) {
  const otherSide = side === 'source' ? 'target' : 'source';
  const { content } = words[otherSide];
  const { clause } = touching(words[side].words, mark).at(0) ?? {};
  const inClause = (near: Word[]) => near.filter((word) => word.clause === clause);
  const [scope, lead] = [inClause(scopeOf(words[side], mark)), inClause(mark.before.slice(0, 2))];
  const around = (word: Word, before: number, after: number) => {
    const at = indexAfter(content, word.start);
    return content
      .slice(Math.max(0, at - before), at + after + 1)
      .filter((each) => each.clause === word.clause);
  };
  const places = [scope, lead].flatMap((near) => near.flatMap(partners).slice(0, 1));
  const beside = [...new Set(places.flatMap((word) => around(word, BESIDE, BESIDE)))];
  const governing = scope.flatMap(partners).flatMap((word) => {
    const start = around(word, GOVERNED + 1, 0)[0].start;
    return touching(marks[otherSide], { start, end: word.end + 1 });
  });
  const own = [...scope, ...lead].filter((word) => word.isContent && touching([mark], word).length === 0);
  return {
    isPlaced: places.length > 0,
    leftOver: Math.sqrt(beside.filter(isLoose).length),
    ownLoose: own.filter(isLoose).length / (own.length || 1),
    isGoverned: governing.some(({ sure }) => sure),
    isGovernedByHint: governing.some(({ sure }) => !sure),
  };
}

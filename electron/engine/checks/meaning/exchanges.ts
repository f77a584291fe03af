// Two words that have changed places, so that each text has both and the counts are right.
import { indexAfter, type LinkedWords, type Side, touching, type Word } from './linked-words.ts';
import type { Mark } from './marks.ts';
import type { MarkPair } from './pair-marks.ts';
import { GOOD_GROUNDS } from './standings.ts';

const clauseOf = ({ words }: Side, { start }: Mark) => words[indexAfter(words, start)]?.clause;

/** The marks that are alone in their clause, each with the other words of that clause. */
function loneMarks(side: Side, marks: readonly Mark[]) {
  const clauses = Map.groupBy(side.content, ({ clause }) => clause);
  return [...Map.groupBy(marks, (mark) => clauseOf(side, mark))].flatMap(([clause, [mark, another]]) =>
    another || !mark.sure
      ? []
      : { mark, words: (clauses.get(clause) ?? []).filter((word) => touching([mark], word).length === 0) },
  );
}

const translates = (word: Word, others: readonly Word[]) =>
  others.some((other) => (word.ties.get(other)?.strength ?? 0) >= GOOD_GROUNDS);

/** Neighbours only: clauses further apart are alike by chance. */
const inTwos = <Item>(items: readonly Item[]) => items.slice(1).map((item, i) => [items[i], item] as const);

/** Two clauses in a row, where all that tells them apart goes with the other's mark in the English. */
export function exchangedClauses(
  { source, target }: LinkedWords,
  sources: Mark[],
  targets: Mark[],
): MarkPair[] {
  const differing = (side: Side, marks: Mark[]) =>
    inTwos(loneMarks(side, marks)).filter(([a, b]) => a.mark.value !== b.mark.value);
  const [own, others] = [differing(source, sources), differing(target, targets)];
  // Where either text says the same twice, which is which cannot be told.
  if (own.length !== others.length) return [];
  return own.flatMap(([a, b], i) => {
    const [c, d] = others[i];
    const only = (words: Word[], here: Word[], there: Word[]) =>
      words.filter((word) => translates(word, here) && !translates(word, there)).length;
    const telling = Math.sign(only(a.words, c.words, d.words)) + Math.sign(only(b.words, d.words, c.words));
    const isExchanged =
      a.mark.value === d.mark.value &&
      b.mark.value === c.mark.value &&
      telling >= (a.mark.after.at(0)?.key === b.mark.after.at(0)?.key ? 1 : 2) &&
      only(a.words, d.words, c.words) + only(b.words, c.words, d.words) === 0;
    return isExchanged
      ? [
          { source: a.mark, target: c.mark, near: 1 },
          { source: b.mark, target: d.mark, near: 1 },
        ]
      : [];
  });
}

/** What a comparison is about and what that is measured against, where each is told by one mark. */
function comparedBy(side: Side, comparison: Mark, marks: readonly Mark[], isStandardLast: boolean) {
  const inClause = marks.filter((mark) => clauseOf(side, mark) === clauseOf(side, comparison));
  if (inClause.length !== 2 || inClause[0].value === inClause[1].value) return;
  const [first, second] = inClause;
  if (first.start > comparison.start) return;
  return isStandardLast && second.start < comparison.start ? undefined : [first, second];
}

/** "The second is greater than the first" for 第一大于第二: the marks at each place, if they differ. */
export function exchangedSides(
  words: LinkedWords,
  comparison: MarkPair,
  sources: Mark[],
  targets: Mark[],
): MarkPair[] {
  const own = comparedBy(words.source, comparison.source, sources, false);
  const other = comparedBy(words.target, comparison.target, targets, true);
  if (!own || !other) return [];
  if (words.language.meaning.standardFirst && own[1].start > comparison.source.start) own.reverse();
  return own[0].value === other[1].value && own[1].value === other[0].value
    ? own.map((source, i) => ({ source, target: other[i], near: 1 }))
    : [];
}

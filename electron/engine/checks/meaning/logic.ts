// Words that either text may lose or gain: "not" and "or".
import { msg } from '../../../../shared/message.ts';
import { type LinkedWords, partnersOf, type SideName, touching, type Word } from './linked-words.ts';
import { counterpartClues, scopeOf } from './counterpart.ts';
import { changedFlag, loneFlag, shown } from './mark-flags.ts';
import { closeness, type Mark, type Marks, marksOf, otherUse } from './marks.ts';
import {
  isSure,
  MOST_RIVALS,
  type MarkPair,
  nearestOf,
  nearIn,
  oneToOne,
  possiblePairs,
  weighed,
  worthOf,
} from './pair-marks.ts';
import type { Suspect } from './suspects.ts';

/** "not less than" and "or more" are comparisons, so their "not" and "or" ask for nothing. */
function outsideComparisons(words: LinkedWords, kind: 'negations' | 'connectives'): Marks {
  const [marks, comparisons] = [marksOf(words, kind), marksOf(words, 'comparisons')];
  const outside = (side: SideName) =>
    marks[side].flatMap((mark) => {
      if (!touching(comparisons[side], mark).some(({ sure }) => sure)) return mark;
      return kind === 'negations' ? { ...mark, sure: false } : [];
    });
  return { source: outside('source'), target: outside('target') };
}

const isTranslated = (word?: Word) => !!word && partnersOf(word).some(([, { strength }]) => strength > 0);
const closenessOf = (pair?: MarkPair) => (pair ? closeness(pair.source, pair.target) : 0);

const LEAST_OTHER_USE = 0.5;
const NEARBY_WORDS = 12;

/** The sure marks of one side, each with how well the other side answers it. */
function unanswered(words: LinkedWords, marks: Marks, side: SideName) {
  const otherSide = side === 'source' ? 'target' : 'source';
  const [own, others] = [marks[side], marks[otherSide]].map((all) => all.filter(({ sure }) => sure));
  if (own.length === 0) return [];
  const all = possiblePairs(marks.source, marks.target, 'around');
  const pairs = weighed(all);
  // "avoid" can answer 不, but not while it translates 避免.
  const hintPairs = oneToOne(pairs.filter(({ source, target }) => !source.sure && !target.sure));
  const translatesHint = (other: Mark) =>
    touching(words[otherSide].words, other)
      .flatMap(partnersOf)
      .some(([word, { listed }]) => listed > 0 && touching(marks[side], word).some(({ sure }) => !sure));
  const isFree = ({ [side]: mark, [otherSide]: other, near }: MarkPair) =>
    other.sure ||
    (nearIn(hintPairs, other) < near &&
      !translatesHint(other) &&
      otherUse(words[otherSide], other, own, new Set(mark.after.slice(0, 1))) < LEAST_OTHER_USE);
  const free = pairs.filter((pair) => (pair[side].sure ? isFree(pair) : pair[otherSide].sure));
  const [answers, sureAnswers] = [oneToOne(free), oneToOne(all.filter(isSure))];
  const [echoes, hints] = [nearestOf(pairs.filter(isSure)), nearestOf(free.filter((pair) => !isSure(pair)))];
  const hinted = all.filter((pair) => pair[side].sure && !pair[otherSide].sure);
  const [anyHints, hintsOf] = [nearestOf(hinted), Map.groupBy(hinted, (pair) => pair[side])];
  const byMarkAnywhere = Map.groupBy(all.filter(isSure), (pair) => pair[side]);
  const isSpareNearby = (pair: MarkPair) =>
    Math.abs(pair.source.place - pair.target.place) * pair.target.size < NEARBY_WORDS &&
    (answers.get(pair[otherSide])?.[side] ?? pair[side]) === pair[side];
  const wordAt = (mark: Mark) => shown(words[side], mark).text + (mark.after.at(0)?.key ?? '');
  const uses = Map.groupBy(own, wordAt);
  const partners = Map.groupBy(free, (pair) => pair[otherSide]);
  const byMark = Map.groupBy(free, (pair) => pair[side]);
  const sharesScope = (pair?: MarkPair) =>
    !!pair &&
    scopeOf(words.source, pair.source).some((word) =>
      scopeOf(words.target, pair.target).some((other) => word.ties.get(other)?.strength),
    );
  /** How much worse the marks near it would pair off without it. */
  function needOf(mark: Mark): number {
    const local = (byMark.get(mark) ?? [])
      .slice(0, MOST_RIVALS)
      .flatMap((pair) => partners.get(pair[otherSide])!)
      .sort((a, b) => b.near - a.near);
    return worthOf(local) - worthOf(local.filter((pair) => pair[side] !== mark));
  }
  return own.map((mark) => ({
    mark,
    clues: {
      ...counterpartClues(words, marks, side, mark),
      need: needOf(mark),
      answer: nearIn(answers, mark),
      sureAnswer: nearIn(sureAnswers, mark),
      hasSureAnswer: sureAnswers.has(mark),
      echo: nearIn(echoes, mark),
      hint: nearIn(hints, mark),
      takenHint: nearIn(anyHints, mark),
      // The other side's "traceless" holds the very word that is negated.
      hintsAtScope: hintsOf.get(mark)?.some(sharesScope) ?? false,
      // One "not" may serve two clauses that say the same.
      isEchoShared: echoes.has(mark) && !answers.has(mark) && sharesScope(echoes.get(mark)),
      // What is never translated as a negation, however often it comes, is more likely a name.
      isRepeated: uses.get(wordAt(mark))!.length > 1 && !echoes.has(mark),
      hasAnswer: answers.has(mark),
      // A negation that is said in other words takes its word with it: 不紧 is "slack".
      isNextTranslated: isTranslated(mark.after.at(0)),
      isLastTranslated: isTranslated(mark.before.at(0)),
      closeAnswer: closenessOf(answers.get(mark)),
      sameScope: sharesScope(answers.get(mark)),
      // English may put at the end of a long clause what the source puts at its start.
      hasSpareNearby: byMarkAnywhere.get(mark)?.some(isSpareNearby) ?? false,
      isFarAnswer: sureAnswers.has(mark) && !answers.has(mark),
      closeEcho: closenessOf(echoes.get(mark)),
      isJapanese: words.language.code === 'ja',
      isAlone: marks[otherSide].length === 0,
      surplus: own.length > others.length,
      shortfall: own.length < others.length,
    },
  }));
}

const NEGATION_WORDING = {
  source: (source: string) => msg('The negation in {source} is missing from the English.', { source }),
  target: (target: string) => msg('“{target}” negates what the source does not.', { target }),
};

/** Whether a negating character is part of a word with a meaning of its own: 不育 is "sterile". */
const isLexical = ({ source }: LinkedWords, mark: Mark) =>
  mark.end - mark.start === 1 &&
  touching(source.words, mark).some(
    ({ start, end }) => end - start > 1 && (mark.start > start + 1 || otherUse(source, mark, []) >= 0.9),
  );

function negationsOf(words: LinkedWords): Marks {
  const { source, target } = outsideComparisons(words, 'negations');
  return { source: source.map((mark) => ({ ...mark, sure: mark.sure && !isLexical(words, mark) })), target };
}

export const suspectNegations = (words: LinkedWords, side: SideName): Suspect[] =>
  unanswered(words, negationsOf(words), side).map(({ mark, clues }) => ({
    flag: loneFlag('negation', words, side, mark, NEGATION_WORDING[side]),
    clues: { ...clues, isInLongWord: touching(words[side].words, mark).some(({ end }) => end > mark.end) },
  }));

const joinsOneWord = ({ before: [last], after: [next] }: Mark) =>
  !!last &&
  !!next &&
  [...last.ties].some(([word, { strength }]) => strength > 0 && next.ties.get(word)?.strength);

const ONE_PLACE = 0.25;
/** In characters. */
const NEGATION_REACH = { source: 20, target: 80 };

/** English adds and drops "and" freely, so one counts only where it stands for an "or" that nothing else answers. */
export function suspectChoices(words: LinkedWords, side: SideName): Suspect[] {
  const { source, target } = outsideComparisons(words, 'connectives');
  const isAnd = ({ value }: Mark) => value === 'and';
  const choices = {
    source: source.filter((mark) => !isAnd(mark)),
    target: target.filter((mark) => !isAnd(mark)),
  };
  const ands = nearestOf(
    side === 'source'
      ? possiblePairs(choices.source, target.filter(isAnd), 'around')
      : possiblePairs(source.filter(isAnd), choices.target, 'around'),
  );
  const negations = marksOf(words, 'negations')[side];
  const [andEchoes, orEchoes] = [
    nearestOf(possiblePairs(source.filter(isAnd), target.filter(isAnd), 'around')),
    nearestOf(possiblePairs(choices.source, choices.target, 'around')),
  ];
  const isFree = (mark: Mark) => {
    const pair = orEchoes.get(mark);
    return pair?.source.value === 'either' && pair.near >= ONE_PLACE;
  };
  return unanswered(words, choices, side)
    .filter(({ mark }) => !isFree(mark))
    .map(({ mark, clues }) => {
      const and = ands.get(mark);
      const rival = and && andEchoes.get(side === 'source' ? and.target : and.source);
      const scope = { start: Math.max(0, mark.start - NEGATION_REACH[side]), end: mark.start };
      const isThere = and && isSure(and) && and.near >= ONE_PLACE;
      return {
        flag: isThere
          ? changedFlag('and-or', words, and, and.source.value)
          : loneFlag('and-or', words, side, mark),
        clues: {
          ...clues,
          and: and?.near ?? 0,
          sureAnd: isThere ? and.near : 0,
          closeAnd: closenessOf(and),
          // The "and" may have an "and" of its own in the other text.
          andLead: and ? and.near - (rival?.near ?? 0) : 0,
          closeRival: closenessOf(rival),
          // 增减 is "increase or decrease" as well as "increase and decrease".
          joinsOneWord: joinsOneWord(mark),
          isSureAndNear: !!and && (side === 'source' ? and.target : and.source).sure,
          leads: !!and && and.near > nearIn(orEchoes, mark),
          // "prevents A or B" says what 防止A和B does.
          isNegated: touching(negations, scope).some(
            ({ end }) => !/[;.。；]/.test(words[side].text.slice(end, mark.start)),
          ),
        },
      };
    });
}

// Words that set how far a claim reaches: at least, consisting of, and/or.
import type { Flag } from '../../../../shared/checks.ts';
import { msg } from '../../../../shared/message.ts';
import { textAt } from '../../../../shared/text.ts';
import { MAY_JOIN, otherListVerb } from '../../languages/en/meaning.ts';
import { exchangedSides } from './exchanges.ts';
import { changedOrdinal, ordinalsOf } from './names.ts';
import type { LinkedWords } from './linked-words.ts';
import { changedFlag, loneFlag } from './mark-flags.ts';
import { type Mark, type Marks, marksOf } from './marks.ts';
import {
  favouring,
  isSure,
  type MarkPair,
  nearestOf,
  nearIn,
  oneToOne,
  possiblePairs,
} from './pair-marks.ts';

const isSame = ({ source, target }: MarkPair) => source.value === target.value;
/** How near two marks must be to count as one place. */
const NEAR = { differing: 0.1, unsure: 0.28 };

const numberBy = ({ before, after }: Mark) =>
  [...before.slice(0, 2), ...after.slice(0, 2)]
    .flatMap(({ key }) => /\d+(?:\.\d+)?/.exec(key) ?? [])
    .map(Number);

/** Limits on different numbers are different limits. */
function areApart({ source, target }: MarkPair): boolean {
  const [own, other] = [numberBy(source), numberBy(target)];
  return own.length > 0 && other.length > 0 && !own.some((number) => other.includes(number));
}

/** The sure marks at one place that say different things, and those of the source that nothing answers. */
function compare({ source, target }: Marks, agree = isSame) {
  const pairs = possiblePairs(source, target, 'around').filter((pair) =>
    agree(pair)
      ? isSure(pair) || ((pair.source.sure || pair.target.sure) && pair.near >= NEAR.unsure)
      : isSure(pair) && pair.near >= NEAR.differing && !areApart(pair),
  );
  const [taken, echoes] = [oneToOne(favouring(pairs, agree, 0.15)), nearestOf(pairs.filter(agree))];
  // English may say a thing oftener than its source, and get it wrong in one of the places.
  const nearest = nearestOf(pairs);
  const repeats = target.flatMap((mark) => {
    const pair = nearest.get(mark);
    return pair && !taken.has(mark) && pair.near >= Math.max(NEAR.unsure, nearIn(echoes, mark) + 0.15)
      ? pair
      : [];
  });
  return {
    kept: [...new Set(taken.values())].filter((pair) => agree(pair) && isSure(pair)),
    changed: [...new Set(taken.values()), ...repeats].filter((pair) => !agree(pair)),
    missing: source.filter((mark) => mark.sure && !taken.has(mark) && nearIn(echoes, mark) < 0.2),
  };
}

const isUpward = ({ value }: Mark) => '≥>'.includes(value);
const isInclusive = ({ value }: Mark) => '≥≤'.includes(value);

/** A limit on a number, which English cannot say without a word for it. */
const isLimit = ({ before, after }: Mark) =>
  [...before.slice(0, 2), ...after.slice(0, 1)].some(({ key }) => /^\d/.test(key));

export function checkComparisons(words: LinkedWords): Flag[] {
  const marks = marksOf(words, 'comparisons');
  const { kept, changed, missing } = compare(marks, (pair) =>
    pair.target.value === 'range'
      ? isInclusive(pair.source)
      : isSame(pair) || (!isSure(pair) && isUpward(pair.source) === isUpward(pair.target)),
  );
  const [sources, targets] = [ordinalsOf(words.source), ordinalsOf(words.target)];
  const exchanged = (pair: MarkPair) => exchangedSides(words, pair, sources, targets);
  // "B is less than A" says what A大于B does.
  const isTurned = (pair: MarkPair) =>
    isUpward(pair.source) !== isUpward(pair.target) &&
    isInclusive(pair.source) === isInclusive(pair.target) &&
    exchanged(pair).length > 0;
  // English adds "at least" of its own accord, but never an upper limit.
  const unasked =
    changed.length > 0 || marks.source.some((mark) => !isUpward(mark))
      ? []
      : marks.target.filter(
          (mark) => mark.sure && mark.value === '≤' && !MAY_JOIN.test(textAt(words.target.text, mark)),
        );
  return [
    ...unasked.map((mark) => loneFlag('comparisons', words, 'target', mark)),
    ...kept.flatMap(exchanged).map((pair) => changedOrdinal(words, pair)),
    ...changed
      .filter((pair) => !isTurned(pair))
      .map((pair) => {
        const flag = changedFlag('comparisons', words, pair);
        if (isUpward(pair.source) !== isUpward(pair.target)) return flag;
        const message = isInclusive(pair.source)
          ? msg('{source} includes the limit, and “{target}” does not.', flag.message.values)
          : msg('{source} leaves out the limit, and “{target}” includes it.', flag.message.values);
        return { ...flag, message };
      }),
    ...missing
      .filter((mark) => isInclusive(mark) || isLimit(mark))
      .map((mark) => loneFlag('comparisons', words, 'source', mark)),
  ];
}

export function checkLists(words: LinkedWords): Flag[] {
  const marks = marksOf(words, 'lists');
  const { changed } = compare(marks);
  const flags = changed.map((pair) => {
    const written = textAt(words.target.text, pair.target).toLowerCase();
    const right = pair.source.value === 'essentially' ? undefined : otherListVerb(written);
    const flag = changedFlag('open-closed', words, pair, right);
    if (pair.source.value === 'open')
      return {
        ...flag,
        message: msg('{source} leaves the list open, and “{target}” closes it.', flag.message.values),
      };
    return pair.target.value === 'open'
      ? {
          ...flag,
          message: msg('{source} closes the list, and “{target}” leaves it open.', flag.message.values),
        }
      : flag;
  });
  const mayClose = marks.source.filter(({ value }) => value !== 'open');
  const closed = marks.target.filter(({ sure, value }) => sure && value !== 'open');
  const echoes = nearestOf(possiblePairs(mayClose, closed, 'around'));
  // Where nothing at its place in the source could close a list, it does not matter which word the English stands for.
  const isUnasked = (mark: Mark) =>
    mayClose.length === 0 || (!mayClose.some(({ sure }) => sure) && nearIn(echoes, mark) < NEAR.unsure);
  const unasked = flags.length > 0 ? [] : closed.filter(isUnasked);
  return [...flags, ...unasked.map((mark) => loneFlag('open-closed', words, 'target', mark))];
}

/** "and/or" against "or". */
export function checkAndOr(words: LinkedWords): Flag[] {
  const { source, target } = marksOf(words, 'connectives');
  const isChoice = ({ value }: Mark) => value !== 'and';
  return compare({ source: source.filter(isChoice), target: target.filter(isChoice) })
    .changed.filter(({ near }) => near >= NEAR.unsure)
    .map((pair) => changedFlag('and-or', words, pair, pair.source.value));
}

// Stretches of one text that the other has no words for.
import { msg } from '../../../../shared/message.ts';
import { type Span, textAt } from '../../../../shared/text.ts';
import { meaning } from '../../languages/en/meaning.ts';
import type { TokenRange } from '../../terms/grammar.ts';
import { firstOfEach } from '../pair.ts';
import { clausesOf, isBoundary } from './clauses.ts';
import {
  indexAfter,
  type LinkedWords,
  type Side,
  type SideName,
  touching,
  type Word,
} from './linked-words.ts';
import { supplies, type Supply } from './supply.ts';
import { GOOD_GROUNDS, LOOSENESS, type Standing, standings } from './standings.ts';
import type { Suspect } from './suspects.ts';

/** How long the English of a text is, as a rule. */
const LETTERS_PER_CHARACTER = { zh: 3.7, ja: 2.7 };
const LEAST_LOOSENESS = 1.4;
/** A run ends once this much that is translated has followed its loosest point. */
const RECOVERY = 3.5;

/** The runs of content words whose lack of a translation outweighs what is translated in them. */
function looseRuns(scores: readonly number[]) {
  const runs: TokenRange[] = [];
  let [from, sum, best, to] = [0, 0, 0, 0];
  scores.forEach((score, i) => {
    sum += score;
    if (sum > best) [best, to] = [sum, i + 1];
    if (sum > 0 && sum > best - RECOVERY && i + 1 < scores.length) return;
    if (best >= LEAST_LOOSENESS) runs.push({ from, to });
    [from, sum, best] = [i + 1, 0, 0];
  });
  return runs;
}

/** A run of content words with the small words at its ends. */
function spanOf({ words, content }: Side, { from, to }: TokenRange) {
  let [first, last] = [content[from], content[to - 1]].map(({ start }) => indexAfter(words, start));
  const joins = (word?: Word) => !isBoundary(word) && !word!.isContent;
  while (joins(words[first - 1]) && words[first - 1].pos !== 'punctuation') first--;
  while (joins(words[last + 1])) last++;
  const [opens, closes] = [isBoundary(words[first - 1]), isBoundary(words[last + 1])];
  return { span: { start: words[first].start, end: words[last].end }, opens, closes };
}

/** After a word, and after the bracket that closes on it. */
function endOfName({ words }: Side, word: Word): number {
  const next = words.at(indexAfter(words, word.end));
  return next?.key === ')' ? next.end : word.end;
}

/** A repeated word at the edge of a clause is often linked to another mention's English. */
const MOST_AT_EDGE = 2;

/** A run with the rest of its clause, where little is left of that. */
function widened(side: Side, { from, to }: TokenRange): TokenRange {
  const steps = Array.from({ length: MOST_AT_EDGE + 1 }, (_, step) => step);
  const back = steps.find((step) => step <= from && spanOf(side, { from: from - step, to }).opens);
  const on = steps.find(
    (step) => to + step <= side.content.length && spanOf(side, { from, to: to + step }).closes,
  );
  return { from: from - (back ?? 0), to: to + (on ?? 0) };
}

/** The most of a run that one stretch of the other text translates, from 0 to 1, by those of its words that `counts` allows. */
function bestStretch(
  run: readonly Word[],
  indexes: ReadonlyMap<Word, number>,
  counts: (word: Word) => boolean,
) {
  const hits = run
    .flatMap((word, i) =>
      [...word.ties].flatMap(([other, { strength }]) =>
        strength >= GOOD_GROUNDS && indexes.has(other) && counts(other) ? { i, at: indexes.get(other)! } : [],
      ),
    )
    .sort((a, b) => a.at - b.at);
  const [width, inside] = [1.3 * run.length + 1, run.map(() => 0)];
  let [first, found, most] = [0, 0, 0];
  for (const { i, at } of hits) {
    if (inside[i]++ === 0) found++;
    for (; hits[first].at < at - width; first++) if (--inside[hits[first].i] === 0) found--;
    most = Math.max(most, found);
  }
  return most / run.length;
}

const NEARBY = 6;
const FEWEST_WORDS = 3;
const LONGEST_QUOTED = { source: 20, target: 60 };

/** Every stretch of one side that might have no counterpart, and those of `also`, with what speaks for and against that. */
export function findGaps(words: LinkedWords, sideName: SideName, also: readonly TokenRange[] = []) {
  const [own, other] = sideName === 'source' ? [words.source, words.target] : [words.target, words.source];
  const [mine, theirs] = [standings(own, other), standings(other, own)];
  const [kinds, otherKinds] = [mine.kinds, theirs.kinds];
  const [loose, otherLoose] = [kinds, otherKinds].map(
    (all) => all.filter((kind) => LOOSENESS[kind] > 0).length,
  );
  const uses = Map.groupBy(own.content, ({ key }) => key);
  const letters = (side: Side, { start, end }: Span = { start: 0, end: side.text.length }) =>
    (end - start) * (side === words.source ? LETTERS_PER_CHARACTER[words.language.code] : 1);
  const [size, excess] = [letters(own) + letters(other), letters(own) - letters(other)];

  /** The partner of the nearest translated word on one side of a run. */
  function anchor(from: number, step: 1 | -1): number | undefined {
    for (let i = from; Math.abs(i - from) < NEARBY; i += step)
      if (kinds[i] === 'linked') return mine.partners[i];
  }

  const { formulas } = sideName === 'source' ? words.language.meaning : meaning;
  const setPhrases = Array.from(own.folded.text.matchAll(formulas), ({ 0: phrase, index }) =>
    own.folded.original(index, index + phrase.length),
  );
  const scores = kinds.map((kind, i) =>
    touching(setPhrases, own.content[i]).length > 0 ? Math.min(0, LOOSENESS[kind]) : LOOSENESS[kind],
  );

  const sumOf = ({ from, to }: TokenRange) => scores.slice(from, to).reduce((total, score) => total + score);
  const clauses = clausesOf(own).filter(
    (clause) => clause.to - clause.from >= FEWEST_WORDS && sumOf(clause) > 0,
  );
  const supply = supplies(own, other);
  const indexes = new Map(other.content.map((word, j) => [word, j]));
  const ranges = firstOfEach([...looseRuns(scores), ...clauses, ...also], ({ from, to }) => `${from} ${to}`);
  return ranges.map(({ from, to }) => {
    const sum = sumOf({ from, to });
    const run = own.content.slice(from, to);
    const count = (kind: Standing) => Math.sqrt(kinds.slice(from, to).filter((each) => each === kind).length);
    const [before, after] = [
      anchor(from - 1, -1) ?? (from === 0 ? -1 : undefined),
      anchor(to, 1) ?? (to === kinds.length ? otherKinds.length : undefined),
    ];
    // A free translation leaves words over at the place in both texts, and an omission in one only.
    const around = new Set(
      Array.from({ length: NEARBY + 2 }, (_, k) => [(before ?? NaN) + k - 1, (after ?? NaN) - k + 1]).flat(),
    );
    const leftOver = [...around].filter((j) => otherKinds[j] && otherKinds[j] !== 'linked').length;
    const { span, opens, closes } = spanOf(own, { from, to });
    const isLoose = (i: number) => LOOSENESS[kinds[from + i]] > 0;
    const text = textAt(own.text, span);
    const supplied = (all: Supply[], kind: Supply, end = to) =>
      Math.sqrt(all.slice(from, end).filter((each) => each === kind).length);
    /** A word that its text has once says more than one that comes in every clause. */
    const rare = (counts: (i: number) => boolean) =>
      Math.sqrt(run.reduce((total, { key }, i) => total + Number(counts(i)) / uses.get(key)!.length, 0));
    const isUnclaimed = (word: Word) => {
      const j = indexes.get(word)!;
      return otherKinds[j] !== 'linked' || (theirs.partners[j]! >= from && theirs.partners[j]! < to);
    };
    const clues = {
      found: bestStretch(run, indexes, () => true),
      foundUnclaimed: bestStretch(run, indexes, isUnclaimed),
      rareLoose: rare(isLoose),
      rareLinked: rare((i) => !isLoose(i)),
      setPhrase: run.some((word) => touching(setPhrases, word).length > 0),
      enough: supplied(supply.words, 'enough'),
      short: supplied(supply.words, 'short'),
      pairsEnough: supplied(supply.pairs, 'enough', to - 1),
      pairsShort: supplied(supply.pairs, 'short', to - 1),
      pairsNone: supplied(supply.pairs, 'none', to - 1),
      // In a short text, the lengths alone show how much is gone.
      fills:
        Math.max(-1, Math.min(1, excess / letters(own, span))) *
        Math.min(1, letters(own, span) / Math.sqrt(size) / 3),
      share: run.length / kinds.length,
      sum: Math.log(Math.max(1, sum)),
      unanswered: count('unanswered'),
      repeated: count('repeated'),
      placed: count('placed'),
      stray: count('stray'),
      weak: count('weak'),
      spare: count('spare'),
      linked: count('linked'),
      unique: Math.sqrt(run.filter(({ key }, i) => isLoose(i) && uses.get(key)!.length === 1).length),
      numbers: Math.sqrt(run.filter(({ key }, i) => isLoose(i) && /^\d/.test(key)).length),
      verbs: Math.sqrt(run.filter(({ pos }, i) => isLoose(i) && pos === 'verb').length),
      length: Math.log(letters(own, span)),
      leftOver: Math.sqrt(leftOver),
      // Its neighbours' partners stand side by side, with no room for it between them.
      closesUp: before !== undefined && after !== undefined && Math.abs(after - before - 2) <= 3,
      opens,
      // In a list of rare names, the words around each are translated and the names are unknown.
      commas: Math.sqrt(text.split(/[,，、]/).length - 1),
      closes,
      balance: (loose - otherLoose) / Math.sqrt(1 + loose + otherLoose),
      looseElsewhere: (loose + otherLoose - run.length) / (kinds.length + otherKinds.length),
      excess: Math.max(-3, Math.min(3, excess / Math.sqrt(size) / 3)),
      size: Math.log(size),
    };
    const clause = widened(own, { from, to });
    const shown = spanOf(own, clause).span;
    const [whole, most] = [textAt(own.text, shown), LONGEST_QUOTED[sideName]];
    const [last, next] = [anchor(clause.from - 1, -1), anchor(clause.to, 1)].map(
      (j) => other.content[j ?? NaN],
    );
    const place = last ? endOfName(other, last) : clause.from === 0 ? 0 : next?.start;
    return {
      from,
      to,
      span: shown,
      quoted: whole.length > most ? `${whole.slice(0, most)}…` : whole,
      place,
      clues,
    };
  });
}

export const suspectAdditions = (words: LinkedWords): Suspect[] =>
  findGaps(words, 'target').map(({ span, quoted, clues }) => {
    const message = msg('“{target}” may not be in the source.', { target: quoted });
    return { flag: { rule: 'addition', severity: 'warning', subject: quoted, message, target: span }, clues };
  });

import type { Span } from '../../../../shared/text.ts';
import type { Cue, MeaningWords } from '../../languages/common/meaning.ts';
import { meaning } from '../../languages/en/meaning.ts';
import {
  indexAfter,
  type LinkedWords,
  partnersOf,
  type Side,
  type SideName,
  touching,
  type Word,
} from './linked-words.ts';

/** A cue at its place in a text as written. */
export interface Mark extends Span, Pick<Cue, 'value' | 'sure'> {
  /** The content words on each side, nearest first. A word that holds the mark is the first after it. */
  before: Word[];
  after: Word[];
  /** How far into its text it stands, from 0 to 1. */
  place: number;
  /** The content words of its text. */
  size: number;
}

const NEIGHBOURS = 5;

export function markAt({ content, words }: Side, { start, end }: Span, value: string, sure = true): Mark {
  const from = indexAfter(content, start);
  const { sentence } = words[indexAfter(words, start)] ?? {};
  const inSentence = (near: Word[]) => near.filter((word) => word.sentence === sentence);
  let to = from;
  while (content[to]?.end <= end && content[to].start >= start) to++;
  const before = inSentence(content.slice(Math.max(0, from - NEIGHBOURS), from).reverse());
  const after = inSentence(content.slice(to, to + NEIGHBOURS));
  return {
    start,
    end,
    value,
    sure,
    before,
    after,
    place: from / (content.length || 1),
    size: content.length,
  };
}

const patterns = new WeakMap<readonly Cue[], RegExp>();
/** Not inside an English word. */
const EDGE = '(?:(?<![a-z])|(?![a-z])|(?<=\\bnon))';

export function findMarks(side: Side, cues: readonly Cue[]): Mark[] {
  let pattern = patterns.get(cues);
  if (!pattern) {
    const groups = cues.map((cue) => `(${cue.pattern})`).join('|');
    patterns.set(cues, (pattern = new RegExp(`${EDGE}(?:${groups})${EDGE}`, 'g')));
  }
  return [...side.folded.text.matchAll(pattern)].flatMap((found) => {
    const { value, sure } = cues[found.indexOf(found[0], 1) - 1];
    const span = side.folded.original(found.index, found.index + found[0].length);
    return value ? [markAt(side, span, value, sure)] : [];
  });
}

export type Marks = Record<SideName, Mark[]>;

export const marksOf = (
  { language, source, target }: LinkedWords,
  kind: Exclude<keyof MeaningWords, 'formulas'>,
): Marks => ({
  source: findMarks(source, language.meaning[kind]),
  target: findMarks(target, meaning[kind]),
});

/** Where the words that tell two marks apart stand: after "first", and on either side of "not". */
export type Context = 'name' | 'around';

const FADING = 0.65;
const WEIGHT_BEFORE = { name: 0.45, around: 1 };
const ACROSS = { name: 0.35, around: 0.8 };
const SHIFTED = 0.75;
const WORDS_ADRIFT = 12;

function tieStrength(source: Word, target: Word): number {
  const tie = source.ties.get(target);
  if (!tie) return 0;
  return tie.isLinked ? (tie.strength > 0 ? 1 : 0.4) : Math.min(0.65, 0.3 + tie.strength);
}

/** How far the words around two marks translate each other, from 0 to 1. */
export function nearness(source: Mark, target: Mark, context: Context): number {
  let [found, possible] = [0, 0];
  for (const side of ['before', 'after'] as const) {
    source[side].forEach((word, rank) => {
      let best = 0;
      for (const otherSide of ['before', 'after'] as const)
        target[otherSide].forEach((other, otherRank) => {
          const place = SHIFTED ** Math.abs(rank - otherRank) * (side === otherSide ? 1 : ACROSS[context]);
          best = Math.max(best, place * tieStrength(word, other));
        });
      const weight = FADING ** rank * (side === 'before' ? WEIGHT_BEFORE[context] : 1);
      found += weight * best;
      possible += weight;
    });
  }
  // Where a text says the same twice, only the order tells which is which.
  const apart = Math.abs(source.place - target.place) * target.size;
  const inOrder = Math.exp(-apart / WORDS_ADRIFT);
  return (possible > 0 ? found / possible : 0.5) * (0.7 + 0.2 * inOrder) + 0.1 * inOrder;
}

/** Whether the very next words on both sides of two marks translate each other, as the two things that an "or" joins do. */
export function closeness(source: Mark, target: Mark): number {
  const tie = (own: readonly Word[], other: readonly Word[]) =>
    Math.max(
      0,
      ...own
        .slice(0, 2)
        .flatMap((word, i) =>
          other.slice(0, 2).map((partner, j) => (word.ties.get(partner)?.strength ? SHIFTED ** (i + j) : 0)),
        ),
    );
  return (tie(source.before, target.before) + tie(source.after, target.after)) ** 2 / 4;
}

/** How surely the mark's word translates one with none of the `others` in it, as "reduce" does 降低. The words of `name` do not count either. */
export const otherUse = ({ words }: Side, mark: Mark, others: readonly Mark[], name?: ReadonlySet<Word>) =>
  touching(words, mark)
    .flatMap(partnersOf)
    .filter(([partner]) => partner.isContent && !name?.has(partner) && touching(others, partner).length === 0)
    .reduce((most, [, { listed }]) => Math.max(most, listed), 0);

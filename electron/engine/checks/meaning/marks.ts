import type { Span } from '../../../../shared/text.ts';
import type { Cue } from '../../languages/common/meaning.ts';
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

interface Neighbour {
  word: Word;
  isAfter: boolean;
  /** Falls from 1 with each word and comma between it and the mark. */
  pull: number;
}

/** A cue at its place in a text as written. */
export interface Mark extends Span, Pick<Cue, 'value' | 'sure'> {
  /** The content words on each side, nearest first. A word that holds the mark is the first after it. */
  before: Word[];
  after: Word[];
  /** Both, less those that say nothing of where it stands. */
  around: Neighbour[];
  /** How far into its text it stands, from 0 to 1. */
  place: number;
  /** The content words of its text. */
  size: number;
}

const NEIGHBOURS = 6;
const [FADING, PAST_COMMA] = [0.72, 0.6];

export function markAt({ content, words }: Side, { start, end }: Span, value: string, sure = true): Mark {
  const from = indexAfter(content, start);
  const { sentence, clause = 0 } = words[indexAfter(words, start)] ?? {};
  const inSentence = (near: Word[]) => near.filter((word) => word.sentence === sentence);
  let to = from;
  while (content[to]?.end <= end && content[to].start >= start) to++;
  const before = inSentence(content.slice(Math.max(0, from - NEIGHBOURS), from).reverse());
  const after = inSentence(content.slice(to, to + NEIGHBOURS));
  const neighbours = (near: Word[], isAfter: boolean) =>
    near
      .filter(({ ties }) => ties.size > 0)
      .map((word, rank) => ({
        word,
        isAfter,
        pull: FADING ** rank * PAST_COMMA ** Math.abs(word.clause - clause),
      }));
  return {
    start,
    end,
    value,
    sure,
    before,
    after,
    around: [...neighbours(before, false), ...neighbours(after, true)],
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
  kind: 'negations' | 'comparisons' | 'connectives' | 'lists',
): Marks => ({
  source: findMarks(source, language.meaning[kind]),
  target: findMarks(target, meaning[kind]),
});

/** Where the words that tell two marks apart stand: after "first", and on either side of "not". */
export type Context = 'name' | 'around';

const WEIGHT_BEFORE = { name: 0.7, around: 1 };
const ACROSS = { name: 0.65, around: 0.8 };
const SHIFTED = 0.75;
const WORDS_ADRIFT = 12;
/** A translation that is linked to another mention counts only this far. */
const UNLINKED = 0.65;

function tieStrength(source: Word, target: Word): number {
  const tie = source.ties.get(target);
  if (!tie) return 0;
  return tie.isLinked ? (tie.strength > 0 ? 1 : 0.4) : UNLINKED * Math.min(1, 0.45 + 1.5 * tie.strength);
}

/** How far the words around two marks translate each other, from 0 to 1. */
export function nearness(source: Mark, target: Mark, context: Context): number {
  let [found, possible] = [0, 0];
  const ofTarget = target.around.map(() => 0);
  function count({ pull, isAfter }: Neighbour, fit: number): void {
    const weight = isAfter ? pull : pull * WEIGHT_BEFORE[context];
    found += weight * fit;
    possible += weight;
  }
  for (const own of source.around) {
    let best = 0;
    target.around.forEach((other, j) => {
      const tie = tieStrength(own.word, other.word);
      if (tie === 0) return;
      const alike = Math.sqrt(Math.min(own.pull / other.pull, other.pull / own.pull));
      const fit = tie * alike * (own.isAfter === other.isAfter ? 1 : ACROSS[context]);
      best = Math.max(best, fit);
      ofTarget[j] = Math.max(ofTarget[j], fit);
    });
    count(own, best);
  }
  target.around.forEach((other, j) => count(other, ofTarget[j]));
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

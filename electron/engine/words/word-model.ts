import type { ClausePair, WordLink } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import { type Jumps, LONGEST_JUMP } from './hmm.ts';
import type { TokenPair } from './knowledge.ts';
import { type EnglishWord, englishWord } from './stem.ts';

/** Which side's words do the picking. */
export const DIRECTIONS = ['target', 'source'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface SourceCounts {
  occurrences: number;
  /** Links, by the number of the English stem. */
  partners: Map<number, number>;
}

/** The counts that a model starts from. */
export interface StoredCounts {
  source(lemma: string): SourceCounts;
  target(stem: string): number;
  jumps(direction: Direction): number[];
}

export const noJumps = () => new Array<number>(2 * LONGEST_JUMP + 1).fill(0);

const NO_COUNTS: StoredCounts = {
  source: () => ({ occurrences: 0, partners: new Map() }),
  target: () => 0,
  jumps: noJumps,
};

/** The model learns nothing from clauses that probably do not translate each other. */
export const isTrusted = ({ confidence }: ClausePair) => confidence >= 0.5;

/** Adds to `counts` how far each word's first partner stands from that of the linked word before it. */
export function countJumps(
  links: readonly WordLink[],
  direction: Direction,
  counts: number[],
  sign = 1,
): void {
  const [own, other] = direction === 'target' ? [1, 0] : [0, 1];
  const partners: number[] = [];
  for (const link of links) partners[link[own]] ??= link[other];
  let previous = -1;
  partners.forEach((partner) => {
    if (Math.abs(partner - previous) <= LONGEST_JUMP) counts[partner - previous + LONGEST_JUMP] += sign;
    previous = partner;
  });
}

/** How many counted jumps weigh as much as the language's usual ones, and the most that they may ever weigh. */
const JUMP_PRIOR = 2000;
const MOST_LEARNED = 0.5;

/** How often words occur, are linked, and jump: read as it is needed, and counted on in memory. */
export class WordModel {
  readonly #stored: StoredCounts;
  readonly #sources = new Map<string, SourceCounts>();
  readonly #targets = new Map<number, number>();
  readonly #jumps: Record<Direction, number[]>;

  constructor(stored = NO_COUNTS) {
    this.#stored = stored;
    this.#jumps = { target: stored.jumps('target'), source: stored.jumps('source') };
  }

  source({ lemma }: Token): SourceCounts {
    let counts = this.#sources.get(lemma);
    if (!counts) this.#sources.set(lemma, (counts = this.#stored.source(lemma)));
    return counts;
  }

  targetOccurrences({ stem, stemNumber }: EnglishWord): number {
    let count = this.#targets.get(stemNumber);
    if (count === undefined) this.#targets.set(stemNumber, (count = this.#stored.target(stem)));
    return count;
  }

  jumps(direction: Direction, usual: Jumps): Jumps {
    const counts = this.#jumps[direction];
    const total = counts.reduce((sum, count) => sum + count);
    return usual.map(
      (weight, i) =>
        weight * (1 - (MOST_LEARNED * total) / (total + JUMP_PRIOR)) +
        (MOST_LEARNED * counts[i]) / (total + JUMP_PRIOR),
    );
  }

  count({ source, target }: TokenPair, links: readonly WordLink[], sign: 1 | -1 = 1): void {
    const words = target.map(({ key }) => englishWord(key));
    const counts = source.map((token) => this.source(token));
    for (const word of counts) word.occurrences += sign;
    for (const word of words) this.#targets.set(word.stemNumber, this.targetOccurrences(word) + sign);
    for (const [i, j] of links) {
      const { partners } = counts[i];
      partners.set(words[j].stemNumber, (partners.get(words[j].stemNumber) ?? 0) + sign);
    }
    for (const direction of DIRECTIONS) countJumps(links, direction, this.#jumps[direction], sign);
  }
}

import { NumberTable } from '../number-table.ts';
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
  partners: NumberTable;
}

/** The counts that a model starts from. */
export interface StoredCounts {
  source(lemma: string): SourceCounts;
  target(stem: string): number;
  jumps(direction: Direction): number[];
}

export const noJumps = () => new Array<number>(2 * LONGEST_JUMP + 1).fill(0);

const NO_COUNTS: StoredCounts = {
  source: () => ({ occurrences: 0, partners: new NumberTable() }),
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
  const own = direction === 'target' ? 1 : 0;
  const partners: number[] = [];
  for (const link of links) {
    while (partners.length <= link[own]) partners.push(-1);
    if (partners[link[own]] < 0) partners[link[own]] = link[1 - own];
  }
  let previous = -1;
  for (const partner of partners) {
    if (partner < 0) continue;
    if (Math.abs(partner - previous) <= LONGEST_JUMP) counts[partner - previous + LONGEST_JUMP] += sign;
    previous = partner;
  }
}

/** How many counted jumps weigh as much as the language's usual ones, and the most that they may ever weigh. */
const JUMP_PRIOR = 2000;
const MOST_LEARNED = 0.5;

/** How often words occur, are linked, and jump: read as it is needed, and counted on in memory. */
export class WordModel {
  readonly #stored: StoredCounts;
  readonly #sources = new Map<string, SourceCounts>();
  /** By the number of the stem: one more than its occurrences, once they have been read. */
  readonly #targets = new NumberTable();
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
    if (this.#targets.get(stemNumber) === 0) this.#targets.add(stemNumber, this.#stored.target(stem) + 1);
    return this.#targets.get(stemNumber) - 1;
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
    for (const word of words) {
      this.targetOccurrences(word);
      this.#targets.add(word.stemNumber, sign);
    }
    for (const link of links) counts[link[0]].partners.add(words[link[1]].stemNumber, sign);
    for (const direction of DIRECTIONS) countJumps(links, direction, this.#jumps[direction], sign);
  }
}

import type { BitextHalf } from './bitext.ts';

/** The words of some segments of one side. One is filled again and again, since making a `Set` for each is slow. */
export class WordSet {
  /** Each once, in the order of the text. */
  words: number[] = [];
  readonly #side: BitextHalf;
  /** For each word, the last filling that had it. */
  readonly #fillings: Int32Array;
  #filling = 1;

  constructor(side: BitextHalf) {
    this.#side = side;
    this.#fillings = new Int32Array(side.keys.length);
  }

  clear(): this {
    this.#filling++;
    this.words = [];
    return this;
  }

  add(words: readonly number[]): void {
    for (let i = 0; i < words.length; i++) {
      if (this.has(words[i])) continue;
      this.#fillings[words[i]] = this.#filling;
      this.words.push(words[i]);
    }
  }

  /** Holds the words of these segments from now on. */
  fill(segments: readonly number[]): this {
    this.clear();
    for (const segment of segments) this.add(this.#side.segments[segment].words);
    return this;
  }

  has(word: number): boolean {
    return this.#fillings[word] === this.#filling;
  }

  hasAny(words: readonly number[]): boolean {
    for (let i = 0; i < words.length; i++) if (this.has(words[i])) return true;
    return false;
  }
}

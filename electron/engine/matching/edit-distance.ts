/** How many edits two texts may be apart and still score `threshold`, when the longer has `longer` symbols. */
const allowedEdits = (longer: number, threshold: number) => Math.floor((longer * (100 - threshold)) / 100);

/** 0 to 100. */
export const similarity = (edits: number, longer: number) => Math.floor((100 * (longer - edits)) / longer);

/** Levenshtein distance from one query to many texts, by Myers's bit-parallel method (1999). */
export class Ruler {
  readonly length: number;
  readonly #words: number;
  /** For each symbol of the query, where its row of `#places` starts; 0 for all others. */
  readonly #rowOf = new Int32Array(0x10000);
  readonly #places: Int32Array;
  readonly #rising: Int32Array;
  readonly #falling: Int32Array;

  constructor(query: string) {
    this.length = query.length;
    const words = (this.#words = Math.ceil(query.length / 32));
    this.#places = new Int32Array((new Set(query.split('')).size + 1) * words);
    this.#rising = new Int32Array(words);
    this.#falling = new Int32Array(words);
    for (let i = 0, rows = 0; i < query.length; i++) {
      const row = (this.#rowOf[query.charCodeAt(i)] ||= ++rows * words);
      this.#places[row + (i >> 5)] |= 1 << i;
    }
  }

  /** The similarity of a stretch of `symbols`, or -1 where it is under `threshold`. */
  score(symbols: Uint16Array, start: number, end: number, threshold: number): number {
    const longer = Math.max(this.length, end - start);
    const allowed = allowedEdits(longer, threshold);
    if (Math.abs(end - start - this.length) > allowed) return -1;
    // Each symbol that the query lacks costs an edit, and so does each that the text is too short by.
    const rowOf = this.#rowOf;
    let spare = allowed - (longer - (end - start));
    for (let i = start; i < end && spare >= 0; i++) spare += (rowOf[symbols[i]] - 1) >> 31;
    if (spare < 0) return -1;
    const edits = this.#distance(symbols, start, end);
    return edits <= allowed ? similarity(edits, longer) : -1;
  }

  #distance(symbols: Uint16Array, start: number, end: number): number {
    const words = this.#words;
    const rowOf = this.#rowOf;
    const places = this.#places;
    const rising = this.#rising.fill(-1);
    const falling = this.#falling.fill(0);
    const lastBit = (this.length - 1) & 31;
    let edits = this.length;
    for (let i = start; i < end; i++) {
      const row = rowOf[symbols[i]];
      let carryUp = 1;
      let carryDown = 0;
      let up = 0;
      let down = 0;
      for (let word = 0; word < words; word++) {
        const rises = rising[word];
        const vertical = places[row + word] | falling[word];
        const equal = places[row + word] | carryDown;
        const horizontal = (((equal & rises) + rises) ^ rises) | equal;
        up = falling[word] | ~(horizontal | rises);
        down = rises & horizontal;
        const shiftedUp = (up << 1) | carryUp;
        rising[word] = (down << 1) | carryDown | ~(vertical | shiftedUp);
        falling[word] = shiftedUp & vertical;
        carryUp = up >>> 31;
        carryDown = down >>> 31;
      }
      edits += ((up >>> lastBit) & 1) - ((down >>> lastBit) & 1);
    }
    return edits;
  }
}

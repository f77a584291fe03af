// Arrays for code that makes millions of short ones.

const BLOCK_BYTES = 1 << 16;

let block = new ArrayBuffer(0);
let used = 0;

/** Zeros, cut from a common block: giving each array its own memory costs more than aligning a sentence. */
function cut<T>(
  Type: new (buffer: ArrayBuffer, offset: number, length: number) => T,
  length: number,
  size: number,
): T {
  const bytes = 8 * Math.ceil((length * size) / 8);
  if (bytes > BLOCK_BYTES / 4) return new Type(new ArrayBuffer(bytes), 0, length);
  if (used + bytes > block.byteLength) [block, used] = [new ArrayBuffer(BLOCK_BYTES), 0];
  used += bytes;
  return new Type(block, used - bytes, length);
}

export const floats = (length: number) => cut<Float64Array>(Float64Array, length, 8);
export const integers = (length: number) => cut<Int32Array>(Int32Array, length, 4);

/** A list of numbers for each place, where most have one or none: an empty array that is pushed to takes room for 17. */
export class ShortLists {
  static readonly #NONE: number[] = [];
  readonly lists: (readonly number[])[];

  constructor(length: number) {
    this.lists = new Array<number[]>(length).fill(ShortLists.#NONE);
  }

  add(place: number, number: number): void {
    const list = this.lists[place] as number[];
    if (list.length === 0) this.lists[place] = [number];
    else if (list.length === 1) this.lists[place] = [list[0], number];
    else list.push(number);
  }
}

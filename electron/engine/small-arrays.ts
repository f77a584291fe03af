// Arrays of zeros, cut from a common block: giving each its own memory costs more than aligning a sentence.

const BLOCK_BYTES = 1 << 16;

let block = new ArrayBuffer(0);
let used = 0;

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

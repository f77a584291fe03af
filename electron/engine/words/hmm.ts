import { scratch } from './scratch.ts';

/** Jumps up to this far have a weight each; longer ones fade from the outermost. */
export const LONGEST_JUMP = 3;
const FADE = 0.8;
/** Any word may follow any other, as when a clause has moved. */
const LEAP = 0.004;

/** The weights of the jumps from -LONGEST_JUMP to +LONGEST_JUMP. */
export type Jumps = readonly number[];

// A row of positions has empty ones at both ends, so that no jump needs a check. No word can pick the start.
const START = LONGEST_JUMP;
const FIRST = START + 1;

/** Moves the weight at each position before `end` to all the others, in linear time. */
function spread(from: Float64Array, to: Float64Array, end: number, jumps: Jumps): void {
  const { 0: farBack, 1: twoBack, 2: oneBack, 3: same, 4: oneOn, 5: twoOn, 6: farOn } = jumps;
  let total = 0;
  let behind = 0;
  for (let i = START; i < end; i++) {
    total += from[i];
    behind = behind * FADE + from[i - 3];
    const forward = from[i - 1] * oneOn + from[i - 2] * twoOn + behind * farOn;
    to[i] = from[i + 2] * twoBack + from[i + 1] * oneBack + from[i] * same + forward;
  }
  let ahead = 0;
  for (let i = end - 1; i >= START; i--) {
    ahead = ahead * FADE + from[i + 3];
    to[i] += ahead * farBack + total * LEAP;
  }
}

const arrays = { picked: scratch(), scales: scratch(), at: scratch(), moved: scratch(), rest: scratch() };

/**
 * The forward-backward algorithm. Each word of one side picks one of the `size` words of the other, near the last
 * one picked, or none. `weights` has a row for each picking word, and is overwritten with the chance of each pick.
 */
export function weighPicks(
  weights: Float64Array,
  size: number,
  noneWeights: readonly number[],
  jumps: Jumps,
): void {
  const words = noneWeights.length;
  const end = FIRST + size;
  const picked = arrays.picked(words * size);
  const scales = arrays.scales(words);
  const at = arrays.at(end + LONGEST_JUMP);
  const moved = arrays.moved(end);

  at[START] = 1;
  for (let word = 0, row = 0, scale = 1; word < words; word++, row += size) {
    spread(at, moved, end, jumps);
    const none = noneWeights[word] * scale;
    let total = (at[START] *= none);
    for (let i = 0; i < size; i++) {
      const weight = (picked[row + i] = moved[FIRST + i] * weights[row + i] * scale);
      total += at[FIRST + i] = at[FIRST + i] * none + weight;
    }
    scales[word] = scale = 1 / total;
  }

  const reversed = jumps.toReversed();
  const rest = arrays.rest(end).fill(1, START, end);
  at[START] = 0;
  for (let word = words - 1, row = word * size; word >= 0; word--, row -= size) {
    const scale = scales[word];
    const none = noneWeights[word];
    for (let i = 0; i < size; i++) {
      at[FIRST + i] = rest[FIRST + i] * weights[row + i];
      weights[row + i] = picked[row + i] * rest[FIRST + i] * scale;
    }
    spread(at, moved, end, reversed);
    for (let i = START; i < end; i++) rest[i] = (moved[i] + rest[i] * none) * scale;
  }
}

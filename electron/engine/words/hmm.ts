/** Jumps up to this far have a weight each; longer ones fade from the outermost. */
export const LONGEST_JUMP = 3;
const FADE = 0.8;
/** Any word may follow any other, as when a clause has moved. */
const LEAP = 0.004;

/** The weights of the jumps from -LONGEST_JUMP to +LONGEST_JUMP. */
export type Jumps = readonly number[];

/** Moves the weight at each position to all the others, in linear time. */
function spread(from: Float64Array, to: Float64Array, jumps: Jumps): void {
  const size = from.length;
  let total = 0;
  let behind = 0;
  for (let i = 0; i < size; i++) {
    total += from[i];
    behind = behind * FADE + (i >= LONGEST_JUMP ? from[i - LONGEST_JUMP] : 0);
    let sum = behind * jumps[2 * LONGEST_JUMP];
    const last = Math.min(size - 1, i + LONGEST_JUMP - 1);
    for (let k = Math.max(0, i - LONGEST_JUMP + 1); k <= last; k++)
      sum += from[k] * jumps[i - k + LONGEST_JUMP];
    to[i] = sum;
  }
  let ahead = 0;
  for (let i = size - 1; i >= 0; i--) {
    ahead = ahead * FADE + (i + LONGEST_JUMP < size ? from[i + LONGEST_JUMP] : 0);
    to[i] += ahead * jumps[0] + total * LEAP;
  }
}

/**
 * The forward-backward algorithm. Each word of one side picks a word of the other, near the last one picked, or
 * none. `weights` has a row for each picking word, and is overwritten with the chance of each pick.
 */
export function weighPicks(weights: Float64Array, noneWeights: readonly number[], jumps: Jumps): void {
  const words = noneWeights.length;
  const size = weights.length / words;
  const picked = new Float64Array(weights.length);
  const scales = new Float64Array(words);
  // Position 0 is the start of the sentence, which no word can pick.
  const at = new Float64Array(size + 1);
  const moved = new Float64Array(size + 1);

  at[0] = 1;
  for (let word = 0, row = 0; word < words; word++, row += size) {
    spread(at, moved, jumps);
    const none = noneWeights[word];
    let total = (at[0] *= none);
    for (let i = 0; i < size; i++) {
      picked[row + i] = moved[i + 1] * weights[row + i];
      total += at[i + 1] = at[i + 1] * none + picked[row + i];
    }
    const scale = (scales[word] = 1 / total);
    for (let i = 0; i <= size; i++) at[i] *= scale;
  }

  const reversed = jumps.toReversed();
  const rest = new Float64Array(size + 1).fill(1);
  at[0] = 0;
  for (let word = words - 1, row = word * size; word >= 0; word--, row -= size) {
    const scale = scales[word];
    for (let i = 0; i < size; i++) {
      at[i + 1] = rest[i + 1] * weights[row + i];
      weights[row + i] = picked[row + i] * rest[i + 1] * scale;
    }
    spread(at, moved, reversed);
    for (let i = 0; i <= size; i++) rest[i] = (moved[i] + rest[i] * noneWeights[word]) * scale;
  }
}

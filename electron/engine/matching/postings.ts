const BUCKET_BITS = 15;
const BUCKETS = 2 ** BUCKET_BITS;

export const bucketOf = (hash: number) => Math.imul(hash, 0x85ebca6b) >>> (32 - BUCKET_BITS);

/** For each bucket of features, the rows that have one, ascending: `rows[starts[bucket]]` up to the next start. */
export interface Postings {
  starts: Uint32Array;
  rows: Uint16Array;
}

/** Calls `add` with the bucket of each feature of a text. */
export type FeatureReader = (text: string, add: (bucket: number) => void) => void;

/** A counting sort. An empty text has no features. */
export function buildPostings(texts: readonly string[], readFeatures: FeatureReader): Postings {
  const starts = new Uint32Array(BUCKETS + 1);
  const lastRow = new Int32Array(BUCKETS).fill(-1);
  const rowEnds = new Uint32Array(texts.length);
  let buckets = new Uint16Array(1024);
  let [row, count] = [0, 0];

  function add(bucket: number) {
    if (lastRow[bucket] === row) return;
    lastRow[bucket] = row;
    if (count === buckets.length) {
      const full = buckets;
      (buckets = new Uint16Array(count * 2)).set(full);
    }
    buckets[count++] = bucket;
    starts[bucket]++;
  }

  for (; row < texts.length; row++) {
    if (texts[row]) readFeatures(texts[row], add);
    rowEnds[row] = count;
  }
  for (let bucket = 1; bucket <= BUCKETS; bucket++) starts[bucket] += starts[bucket - 1];
  const rows = new Uint16Array(count);
  for (let i = count - 1, owner = texts.length - 1; i >= 0; i--) {
    while (owner > 0 && rowEnds[owner - 1] > i) owner--;
    rows[--starts[buckets[i]]] = owner;
  }
  return { starts, rows };
}

const rowsIn = ({ starts, rows }: Postings, bucket: number) =>
  rows.subarray(starts[bucket], starts[bucket + 1]);

/** The first place from `low` to `high` that holds `least` or more. */
export function firstAtLeast(
  ascending: Uint16Array | Uint32Array,
  least: number,
  low = 0,
  high = ascending.length,
): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rows that are in every one of `buckets`, ascending. */
export function rowsInAll(postings: Postings, buckets: readonly number[]): number[] {
  const [rarest, ...others] = buckets
    .map((bucket) => rowsIn(postings, bucket))
    .sort((a, b) => a.length - b.length);
  return [...rarest].filter((row) => others.every((rows) => rows[firstAtLeast(rows, row)] === row));
}

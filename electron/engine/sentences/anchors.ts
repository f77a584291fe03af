import { integers } from '../small-arrays.ts';
import type { Bitext } from './bitext.ts';
import type { Anchor } from './corridor.ts';
import { WordSet } from './word-set.ts';

/** A sentence is looked for by its rarest words, until they have led to this many places. */
const MOST_PLACES = 400;
/** Places within this share of the best score are as good: patents repeat whole sentences. */
const AS_GOOD = 0.9;
const MOST_REPEATS = 24;

/** Of the given segments, those that are each other's best matches by rare words, numbers and headings. */
export function anchorsByRareWords(
  { source, target, links }: Bitext,
  sources: readonly number[],
  targets: readonly number[],
): Anchor[] {
  const places = target.keys.map((): number[] => []);
  const english = new WordSet(target);
  for (const j of targets) for (const word of english.fill([j]).words) places[word].push(j);
  const scores = new Float64Array(target.segments.length);
  const bestForTarget = new Float64Array(target.segments.length);

  function scorePlaces(i: number): number[] {
    english.clear();
    for (const own of source.segments[i].words) english.add(links[own]);
    const { words } = english;
    // Rarest first. Numbers sort much faster without a function to compare them.
    const ranks = integers(words.length);
    let count = 0;
    for (let n = 0; n < words.length; n++) {
      const { length } = places[words[n]];
      if (length <= MOST_PLACES) ranks[count++] = length * words.length + n;
    }
    ranks.subarray(0, count).sort();
    const scored: number[] = [];
    for (let n = 0, visits = 0; n < count; n++) {
      const word = words[ranks[n] % words.length];
      if ((visits += places[word].length) > MOST_PLACES) break;
      if (target.kinds[word] === 'stop') continue;
      const own = places[word];
      const rarity = Math.log(1 + MOST_PLACES / own.length);
      for (let k = 0; k < own.length; k++) {
        const j = own[k];
        if (scores[j] === 0) scored.push(j);
        scores[j] += rarity;
      }
    }
    return scored;
  }

  const candidates = sources.flatMap((i) => {
    const scored = scorePlaces(i);
    let least = 0;
    for (let n = 0; n < scored.length; n++) least = Math.max(least, AS_GOOD * scores[scored[n]]);
    const best: (Anchor & { score: number })[] = [];
    for (let n = 0; n < scored.length; n++) {
      const j = scored[n];
      if (scores[j] >= least) best.push({ source: i, target: j, score: scores[j] });
      if (scores[j] > bestForTarget[j]) bestForTarget[j] = scores[j];
      scores[j] = 0;
    }
    const expected = (i * target.segments.length) / source.segments.length;
    return best
      .sort((a, b) => Math.abs(a.target - expected) - Math.abs(b.target - expected))
      .slice(0, MOST_REPEATS);
  });
  return candidates.filter((anchor) => anchor.score >= AS_GOOD * bestForTarget[anchor.target]);
}

/** The most anchors that rise on both sides. */
function longestChain(anchors: readonly Anchor[]): Anchor[] {
  const sorted = anchors.toSorted((a, b) => a.source - b.source || b.target - a.target);
  const ends: number[] = [];
  const previous = sorted.map(({ target }, n) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[ends[middle]].target < target) low = middle + 1;
      else high = middle;
    }
    ends[low] = n;
    return low > 0 ? ends[low - 1] : -1;
  });
  const chain: Anchor[] = [];
  for (let n = ends.at(-1) ?? -1; n >= 0; n = previous[n]) chain.push(sorted[n]);
  return chain.reverse();
}

const NEAR = 30;

function continues(before: Anchor | undefined, after: Anchor | undefined): boolean {
  if (!before || !after) return false;
  const [down, across] = [after.source - before.source, after.target - before.target];
  return down <= NEAR && Math.abs(down - across) <= 2 + Math.min(down, across) / 2;
}

/** The anchors that agree on one order. One that no neighbour bears out is likely a chance match in an omission. */
export const agreeingAnchors = (anchors: readonly Anchor[]) =>
  longestChain(anchors).filter(
    (anchor, n, chain) => continues(chain[n - 1], anchor) || continues(anchor, chain[n + 1]),
  );

import type { Bitext } from './bitext.ts';
import type { Anchor } from './corridor.ts';

/** A word in more segments than this says too little about where a sentence belongs. */
const COMMONEST = 40;
/** By how much, in log odds, an anchor must beat the next best place for its sentence. */
const LEAD = 2;

/** Of the given segments, those that are each other's clear best match by rare words, numbers and headings. */
export function anchorsByRareWords(
  { source, target, links }: Bitext,
  sources: readonly number[],
  targets: readonly number[],
): Anchor[] {
  const places = target.keys.map((): number[] => []);
  for (const j of targets) for (const word of new Set(target.segments[j].words)) places[word].push(j);
  const scores = new Float64Array(target.segments.length);
  const bestForTarget = new Float64Array(target.segments.length);
  const candidates: (Anchor & { score: number })[] = [];
  for (const i of sources) {
    const touched: number[] = [];
    for (const word of new Set(source.segments[i].words.flatMap((own) => links[own]))) {
      if (places[word].length > COMMONEST || target.kinds[word] === 'stop') continue;
      const rarity = Math.log(1 + Math.min(targets.length, 10 * COMMONEST) / places[word].length);
      for (const j of places[word]) {
        if (scores[j] === 0) touched.push(j);
        scores[j] += rarity;
      }
    }
    let [best, score, second] = [-1, 0, 0];
    for (const j of touched) {
      if (scores[j] > score) [best, score, second] = [j, scores[j], score];
      else second = Math.max(second, scores[j]);
      bestForTarget[j] = Math.max(bestForTarget[j], scores[j]);
      scores[j] = 0;
    }
    if (score >= second + LEAD) candidates.push({ source: i, target: best, score });
  }
  return candidates.filter((anchor) => anchor.score === bestForTarget[anchor.target]);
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

import { agreeingAnchors, anchorsByRareWords } from './anchors.ts';
import { type Bead, inReadingOrder, isPaired } from './bead.ts';
import type { Bitext } from './bitext.ts';
import { type Anchor, corridorAlong } from './corridor.ts';
import { type BeadModel, bestBeads } from './lattice.ts';

const MOST_TRIES = 40;
/** In log odds: a block must fit far better than anything that a search of the whole text turns up by chance. */
const LEAST_GAIN = 15;

/** For each omitted segment of a side, the run of omitted segments that it is in. */
function omittedRuns(beads: readonly Bead[], side: 'source' | 'target'): Map<number, number[]> {
  const runs = new Map<number, number[]>();
  const omitted = beads.flatMap((bead) => (isPaired(bead) ? [] : bead[side])).sort((a, b) => a - b);
  for (const segment of omitted) {
    const run = runs.get(segment - 1) ?? [];
    run.push(segment);
    runs.set(segment, run);
  }
  return runs;
}

function alignRuns(
  model: BeadModel,
  sources: number[],
  targets: number[],
  anchors: readonly Anchor[],
): Bead[] {
  const [top, left] = [sources[0], targets[0]];
  const within = anchors.map(({ source, target }) => ({ source: source - top, target: target - left }));
  const corridor = corridorAlong(agreeingAnchors(within), sources.length, targets.length);
  const shifted: BeadModel = {
    ...model,
    beadsFrom: (i, j, found) => model.beadsFrom(top + i, left + j, found),
  };
  return bestBeads(shifted, corridor).map((bead) => ({
    source: bead.source.map((i) => top + i),
    target: bead.target.map((j) => left + j),
    confidence: bead.confidence,
  }));
}

function gainOf(model: BeadModel, beads: readonly Bead[]): number {
  let gain = 0;
  for (const { source, target } of beads.filter(isPaired))
    model.beadsFrom(source[0], target[0], (a, b, score) => {
      if (a === source.length && b === target.length) gain += score - model.gapOpening / 2;
    });
  return gain;
}

/** Pairs what one pass in order must leave out: claims or an abstract that the English has elsewhere. */
export function withMovedBlocks(bitext: Bitext, model: BeadModel, inOrder: Bead[]): Bead[] {
  let beads = inOrder;
  const tried = new Set<string>();
  while (tried.size < MOST_TRIES) {
    const [sourceRuns, targetRuns] = [omittedRuns(beads, 'source'), omittedRuns(beads, 'target')];
    const runsOf = ({ source, target }: Anchor) => [sourceRuns.get(source)!, targetRuns.get(target)!];
    const anchors = anchorsByRareWords(bitext, [...sourceRuns.keys()], [...targetRuns.keys()]);
    const blocks = [
      ...Map.groupBy(anchors, (anchor) =>
        runsOf(anchor)
          .map((run) => `${run[0]}+${run.length}`)
          .join(),
      ),
    ]
      .filter(([name]) => !tried.has(name))
      .sort(([, a], [, b]) => b.length - a.length);
    const before = beads;
    for (const [name, found] of blocks.slice(0, MOST_TRIES - tried.size)) {
      tried.add(name);
      const [sources, targets] = runsOf(found[0]);
      const block = alignRuns(model, sources, targets, found);
      if (gainOf(model, block) < LEAST_GAIN) continue;
      const isOutside = ({ source, target }: Bead) =>
        sourceRuns.get(source[0]) !== sources && targetRuns.get(target[0]) !== targets;
      beads = [...beads.filter(isOutside), ...block];
      break;
    }
    if (beads === before) break;
  }
  return beads === inOrder ? beads : inReadingOrder(beads);
}

import { isPaired } from '../../../shared/alignment.ts';
import { anchorsByRareWords } from './anchors.ts';
import { type Bead, inReadingOrder } from './bead.ts';
import type { Bitext } from './bitext.ts';
import { type Anchor, corridorAlong } from './corridor.ts';
import { type BeadModel, bestBeads } from './lattice.ts';

/** In log odds: a block must fit far better than anything that a search of the whole text turns up by chance. */
const LEAST_GAIN = 15;
const LEAST_ANCHOR_SCORE = 5;
/** A block reaches this many segments past its outermost anchors. */
const REACH = 24;
/** Anchors further apart than this, on either side, are in different blocks. */
const LONGEST_STEP = 12;

function scoreOf(model: BeadModel, { source, target }: Pick<Bead, 'source' | 'target'>): number {
  let found = -Infinity;
  model.beadsFrom(source[0], target[0], (a, b, score) => {
    if (a === source.length && b === target.length) found = score;
  });
  return found;
}

/** Strings of anchors that follow each other closely, longest first. */
function blocksOf(anchors: readonly Anchor[]): Anchor[][] {
  const blocks: Anchor[][] = [];
  let open: Anchor[][] = [];
  for (const anchor of anchors.toSorted((a, b) => a.source - b.source)) {
    open = open.filter((block) => anchor.source - block.at(-1)!.source <= LONGEST_STEP);
    const block = open.find((earlier) => {
      const { source, target } = earlier.at(-1)!;
      return anchor.source > source && anchor.target > target && anchor.target - target <= LONGEST_STEP;
    });
    if (block) block.push(anchor);
    else open.push(blocks[blocks.push([anchor]) - 1]);
  }
  return blocks.sort((a, b) => b.length - a.length);
}

/** The free segments around `first` to `last`, as far as they are unbroken from `first`. */
function freeStretch(free: ReadonlySet<number>, first: number, last: number): [start: number, end: number] {
  let [start, end] = [first, first];
  while (start > first - REACH && free.has(start - 1)) start--;
  while (end <= last + REACH && free.has(end)) end++;
  return [start, end];
}

type Free = Record<'source' | 'target', Set<number>>;

function alignBlock(model: BeadModel, free: Free, anchors: readonly Anchor[]): Bead[] {
  const [top, bottom] = freeStretch(free.source, anchors[0].source, anchors.at(-1)!.source);
  const [left, right] = freeStretch(free.target, anchors[0].target, anchors.at(-1)!.target);
  const within = anchors
    .filter(({ source, target }) => source < bottom && target < right)
    .map(({ source, target }) => ({ source: source - top, target: target - left }));
  const shifted: BeadModel = {
    ...model,
    beadsFrom: (i, j, found) => model.beadsFrom(top + i, left + j, found),
  };
  return bestBeads(shifted, corridorAlong(within, bottom - top, right - left))
    .filter(isPaired)
    .map((bead) => ({
      source: bead.source.map((i) => top + i),
      target: bead.target.map((j) => left + j),
      confidence: bead.confidence,
    }));
}

/** Pairs what one pass in order must leave out: claims or an abstract that the English has elsewhere. */
export function withMovedBlocks(bitext: Bitext, model: BeadModel, inOrder: Bead[]): Bead[] {
  const omitted = inOrder.filter((bead) => !isPaired(bead));
  const free = {
    source: new Set(omitted.flatMap(({ source }) => source)),
    target: new Set(omitted.flatMap(({ target }) => target)),
  };
  const isFree = ({ source, target }: Anchor) => free.source.has(source) && free.target.has(target);
  // A sentence that the text repeats has a translation in several places, and is no sign of a move.
  const wordingOf = (i: number) => bitext.source.segments[i].words.join();
  const paired = new Set(inOrder.filter(isPaired).flatMap(({ source }) => source.map(wordingOf)));
  const unique = [...free.source].filter((i) => !paired.has(wordingOf(i)));
  const anchors = anchorsByRareWords(bitext, unique, [...free.target]).filter(
    ({ source, target }) => scoreOf(model, { source: [source], target: [target] }) >= LEAST_ANCHOR_SCORE,
  );
  const moved: Bead[] = [];
  for (const block of blocksOf(anchors)) {
    for (let rest = block.filter(isFree); rest.length > 0; rest = rest.slice(1).filter(isFree)) {
      const beads = alignBlock(model, free, rest);
      if (beads.reduce((gain, bead) => gain + scoreOf(model, bead) - model.gapOpening / 2, 0) < LEAST_GAIN)
        break;
      for (const bead of beads) {
        moved.push(bead);
        for (const side of ['source', 'target'] as const) for (const i of bead[side]) free[side].delete(i);
      }
    }
  }
  if (moved.length === 0) return inOrder;
  const stays = (bead: Bead) =>
    isPaired(bead) || free.source.has(bead.source[0]) || free.target.has(bead.target[0]);
  return inReadingOrder([...inOrder.filter(stays), ...moved]);
}

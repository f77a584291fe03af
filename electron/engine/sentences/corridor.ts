import { isPaired } from '../../../shared/alignment.ts';
import { integers } from '../small-arrays.ts';
import type { Bead } from './bead.ts';

/** The cells that the search visits: with `i` source segments done, from `from[i]` to `to[i]` English ones. */
export interface Corridor {
  from: Int32Array;
  to: Int32Array;
}

/** A source and an English segment that very likely lie in one bead. */
export interface Anchor {
  source: number;
  target: number;
}

/** Anchors are evidence, not truth: the corridor joins each to the next but one, and is wider by this much. */
const MARGIN = 3;
/** Where anchors are far apart, it follows the straight line between them, this many cells to each side. */
const WIDEST = 60;

export const fitsWithoutAnchors = (sources: number, targets: number) => Math.min(sources, targets) <= WIDEST;

/** Widens it until neither edge ever turns back. */
function rising({ from, to }: Corridor): Corridor {
  for (let i = 1; i < to.length; i++) to[i] = Math.max(to[i], to[i - 1]);
  for (let i = from.length - 2; i >= 0; i--) from[i] = Math.min(from[i], from[i + 1]);
  return { from, to };
}

/** `anchors` rise on both sides. Without any, the corridor is a band along the diagonal. */
export function corridorAlong(anchors: readonly Anchor[], sources: number, targets: number): Corridor {
  const from = integers(sources + 1).fill(targets);
  const to = integers(sources + 1);
  const points = [{ source: 0, target: 0 }, ...anchors, { source: sources, target: targets }];
  points.slice(1).forEach((end, n) => {
    for (const start of points.slice(Math.max(0, n - 1), n + 1)) {
      const slope = (end.target - start.target) / Math.max(1, end.source - start.source);
      const reach = WIDEST * Math.max(1, slope);
      for (let i = Math.max(0, start.source - MARGIN); i <= Math.min(sources, end.source + MARGIN); i++) {
        const middle =
          start.target + slope * (Math.max(start.source, Math.min(end.source, i)) - start.source);
        from[i] = Math.min(from[i], Math.max(0, start.target - MARGIN, middle - reach));
        to[i] = Math.max(to[i], Math.min(targets, end.target + MARGIN, Math.ceil(middle + reach)));
      }
    }
  });
  return rising({ from, to });
}

/** A second search hardly ever moves a bead that was this sure, so it looks only at the next cells. */
const SETTLED = 0.99;

/** The cells near a path that was found before. */
export function corridorAround(path: readonly Bead[], sources: number, targets: number): Corridor {
  const from = integers(sources + 1).fill(targets);
  const to = integers(sources + 1);
  let [i, j] = [0, 0];
  for (const { source, target, confidence } of path) {
    const margin = confidence >= SETTLED && isPaired({ source, target }) ? 1 : MARGIN;
    for (let row = Math.max(0, i - margin); row <= Math.min(sources, i + source.length + margin); row++) {
      from[row] = Math.min(from[row], Math.max(0, j - margin));
      to[row] = Math.max(to[row], Math.min(targets, j + target.length + margin));
    }
    [i, j] = [i + source.length, j + target.length];
  }
  return rising({ from, to });
}

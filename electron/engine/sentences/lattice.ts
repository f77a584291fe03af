import { floats, integers } from '../small-arrays.ts';
import { type Bead, range } from './bead.ts';
import type { Corridor } from './corridor.ts';

export interface BeadModel {
  /** Reports each bead of `a` source and `b` English segments that may start at segments `i` and `j`. */
  beadsFrom(i: number, j: number, found: (a: number, b: number, score: number) => void): void;
  /** The cost of omitting a segment: the first of a run, and each further one. */
  gapOpening: number;
  gapExtension: number;
  /** No bead is tried from a cell that has fallen this far behind the best path. */
  beam: number;
}

// A node is a cell (so many segments of each side done) and what came last: a bead, or an omission on one side.
const [PAIRED, SOURCE_ONLY, TARGET_ONLY] = [0, 1, 2];
const STATES = 3;
/** A bead that scores this far below omitting its segments is not kept. */
const HOPELESS = 14;

function logAdd(x: number, y: number): number {
  const high = Math.max(x, y);
  const low = Math.min(x, y);
  return low > high - 20 ? high + Math.log1p(Math.exp(low - high)) : high;
}

/** The dynamic programme: the best path through a corridor, and the share of all paths that has each bead. */
class Lattice {
  private readonly model: BeadModel;
  private readonly corridor: Corridor;
  private readonly rowStarts: Int32Array;
  private readonly rows: Int32Array;
  /** By node: the best path's score, its previous node, and the log sums over all paths to it and from it. */
  private readonly best: Float64Array;
  private readonly previous: Int32Array;
  private readonly forward: Float64Array;
  private readonly backward: Float64Array;
  /** The cells in the order visited; the beads from the nth are `firstBead[n]` up to `firstBead[n + 1]`. */
  private readonly visited: number[] = [];
  private readonly firstBead: number[] = [0];
  private readonly beadEnds: number[] = [];
  private readonly beadScores: number[] = [];

  constructor(model: BeadModel, corridor: Corridor) {
    this.model = model;
    this.corridor = corridor;
    const { from, to } = corridor;
    this.rowStarts = integers(from.length + 1);
    from.forEach((first, i) => (this.rowStarts[i + 1] = this.rowStarts[i] + to[i] - first + 1));
    const cells = this.rowStarts[from.length];
    this.rows = integers(cells);
    from.forEach((_, i) => this.rows.fill(i, this.rowStarts[i], this.rowStarts[i + 1]));
    this.best = floats(cells * STATES).fill(-Infinity);
    this.forward = floats(cells * STATES).fill(-Infinity);
    this.backward = floats(cells * STATES).fill(-Infinity);
    this.previous = integers(cells * STATES);
  }

  /** -1 outside the corridor. */
  private cellAt(i: number, j: number): number {
    const { from, to } = this.corridor;
    return i >= 0 && i < from.length && j >= from[i] && j <= to[i] ? this.rowStarts[i] + j - from[i] : -1;
  }

  private columnOf(cell: number): number {
    return cell - this.rowStarts[this.rows[cell]] + this.corridor.from[this.rows[cell]];
  }

  private bestNode(cell: number): number {
    const { best } = this;
    const node = cell * STATES;
    const gap =
      best[node + SOURCE_ONLY] >= best[node + TARGET_ONLY] ? node + SOURCE_ONLY : node + TARGET_ONLY;
    return best[node] >= best[gap] ? node : gap;
  }

  private forwardTotal(cell: number): number {
    const node = cell * STATES;
    return logAdd(this.forward[node], logAdd(this.forward[node + 1], this.forward[node + 2]));
  }

  private gapCost(state: number, gap: number): number {
    return state === gap ? this.model.gapExtension : this.model.gapOpening;
  }

  /** The node reached by omitting one segment; negative outside the corridor. */
  private afterGap(cell: number, gap: number): number {
    const down = Number(gap === SOURCE_ONLY);
    return this.cellAt(this.rows[cell] + down, this.columnOf(cell) + 1 - down) * STATES + gap;
  }

  private reach(node: number, from: number, score: number, forward: number): void {
    this.forward[node] = logAdd(this.forward[node], forward + score);
    if (this.best[from] + score <= this.best[node]) return;
    this.best[node] = this.best[from] + score;
    this.previous[node] = from;
  }

  private leave(cell: number, withBeads: boolean): void {
    for (let gap = SOURCE_ONLY; gap <= TARGET_ONLY; gap++) {
      const next = this.afterGap(cell, gap);
      for (let state = PAIRED; next >= 0 && state < STATES; state++) {
        const node = cell * STATES + state;
        this.reach(next, node, -this.gapCost(state, gap), this.forward[node]);
      }
    }
    if (withBeads) {
      const i = this.rows[cell];
      const j = this.columnOf(cell);
      const node = this.bestNode(cell);
      const total = this.forwardTotal(cell);
      this.model.beadsFrom(i, j, (a, b, score) => {
        const end = this.cellAt(i + a, j + b);
        if (end < 0 || score < -(a + b) * this.model.gapExtension - HOPELESS) return;
        this.reach(end * STATES, node, score, total);
        this.beadEnds.push(end);
        this.beadScores.push(score);
      });
    }
    this.visited.push(cell);
    this.firstBead.push(this.beadEnds.length);
  }

  /** By diagonals, whose cells have all done the same number of segments and so can be compared. */
  private sweepForward(): void {
    const { from, to } = this.corridor;
    const [sources, targets] = [from.length - 1, to[from.length - 1]];
    this.best[0] = this.forward[0] = 0;
    let [top, bottom, lead] = [0, 0, 0];
    for (let done = 0; done <= sources + targets; done++) {
      while (top + to[top] < done) top++;
      while (bottom < sources && bottom + 1 + from[bottom + 1] <= done) bottom++;
      let highest = -Infinity;
      for (let i = top; i <= bottom; i++)
        highest = Math.max(highest, this.best[this.bestNode(this.cellAt(i, done - i))]);
      // The best path may be leaping over this diagonal, so an earlier lead stands, though never out of reach.
      lead = Math.max(highest, Math.min(lead, highest + this.model.beam / 3));
      for (let i = top; i <= bottom; i++) {
        const cell = this.cellAt(i, done - i);
        this.leave(
          cell,
          i < sources && done - i < targets && this.best[this.bestNode(cell)] > lead - this.model.beam,
        );
      }
    }
  }

  private sweepBackward(): void {
    const { backward, visited, firstBead } = this;
    backward.fill(0, -STATES);
    for (let n = visited.length - 2; n >= 0; n--) {
      let beads = -Infinity;
      for (let bead = firstBead[n]; bead < firstBead[n + 1]; bead++)
        beads = logAdd(beads, this.beadScores[bead] + backward[this.beadEnds[bead] * STATES]);
      const node = visited[n] * STATES;
      backward[node + PAIRED] = backward[node + SOURCE_ONLY] = backward[node + TARGET_ONLY] = beads;
      for (let gap = SOURCE_ONLY; gap <= TARGET_ONLY; gap++) {
        const next = this.afterGap(visited[n], gap);
        for (let state = PAIRED; next >= 0 && state < STATES; state++)
          backward[node + state] = logAdd(backward[node + state], backward[next] - this.gapCost(state, gap));
      }
    }
  }

  /** The share of all paths that pass through a node. */
  private share(forward: number, node: number): number {
    return Math.min(1, Math.exp(forward + this.backward[node] - this.backward[0]));
  }

  /** The chance that the segment omitted on the way to a cell is omitted, wherever in the other text that happens. */
  private omissionChance(gap: number, cell: number): number {
    const down = Number(gap === TARGET_ONLY);
    const along = (steps: number) =>
      this.cellAt(this.rows[cell] + steps * down, this.columnOf(cell) + steps * (1 - down));
    let first = 0;
    while (along(first - 1) >= 0) first--;
    let chance = 0;
    for (let steps = first; along(steps) >= 0; steps++) {
      const node = along(steps) * STATES + gap;
      chance += this.share(this.forward[node], node);
    }
    return Math.min(1, chance);
  }

  solve(): Bead[] {
    this.sweepForward();
    this.sweepBackward();
    const beads: Bead[] = [];
    for (let node = this.bestNode(this.rows.length - 1); node > 0; node = this.previous[node]) {
      const before = this.previous[node];
      const [start, end, state] = [Math.floor(before / STATES), Math.floor(node / STATES), node % STATES];
      const source = range(this.rows[start], this.rows[end]);
      const target = range(this.columnOf(start), this.columnOf(end));
      const confidence =
        state === PAIRED
          ? this.share(this.forwardTotal(start) + this.best[node] - this.best[before], node)
          : this.omissionChance(state, end);
      beads.push({ source, target, confidence });
    }
    return beads.reverse();
  }
}

export const bestBeads = (model: BeadModel, corridor: Corridor) => new Lattice(model, corridor).solve();

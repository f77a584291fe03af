// A chart parser that keeps the cheapest reading of each kind for each stretch of text.
import type { Span } from '../../../../shared/text.ts';

export interface Rule<Value> {
  makes: string;
  /** Kinds with spaces between. `A|B` is either, and `A?` may be missing: its value is then undefined. */
  pattern: string;
  cost: number;
  build: (...parts: Value[]) => Value;
  /** A further cost for these very parts; Infinity refuses them. */
  weigh?: (...parts: Value[]) => number;
  /** How often the rule goes wrong, from 0 to 1. */
  doubt?: number;
}

export interface Edge<Value> extends Span {
  kind: string;
  cost: number;
  value: Value;
  doubt: number;
  /** The cost of the next best reading of the same kind and stretch. */
  rival?: number;
  /** None for a word. */
  parts: readonly Edge<Value>[];
}

interface Completion<Value> {
  rule: Rule<Value>;
  /** For each part of the pattern, its place among the edges, or -1. */
  places: number[];
}

/** The rules as a tree of their patterns, so that those that start alike are matched together. */
export interface Grammar<Value> {
  next: Map<string, Grammar<Value>>;
  complete: Completion<Value>[];
}

export function compileGrammar<Value>(rules: readonly Rule<Value>[]): Grammar<Value> {
  const root: Grammar<Value> = { next: new Map(), complete: [] };
  function add(rule: Rule<Value>, node: Grammar<Value>, [part, ...rest]: string[], places: number[]): void {
    if (!part) return void node.complete.push({ rule, places });
    if (part.endsWith('?')) add(rule, node, rest, [...places, -1]);
    for (const kind of part.replace('?', '').split('|')) {
      if (!node.next.has(kind)) node.next.set(kind, { next: new Map(), complete: [] });
      add(rule, node.next.get(kind)!, rest, [...places, Math.max(-1, ...places) + 1]);
    }
  }
  for (const rule of rules) add(rule, root, rule.pattern.split(' '), []);
  return root;
}

/** The start of a pattern, matched. */
interface Attempt<Value> {
  cost: number;
  parts: readonly Edge<Value>[];
}

type Cell<Value> = Map<string, Edge<Value>>;
type Attempts<Value> = Map<Grammar<Value>, Attempt<Value>>;

/** A reading that costs this much more than the best of its stretch is dropped. */
const BEAM = 5.5;
/** The most that a rule takes off the cost of its parts. */
const MOST_REFUNDED = 1;

export class Chart<Value> {
  /** By start, then by end. */
  readonly #cells = new Map<number, Map<number, Cell<Value>>>();
  readonly #grammar: Grammar<Value>;

  constructor(grammar: Grammar<Value>, leaves: readonly Edge<Value>[]) {
    this.#grammar = grammar;
    const byStart = Map.groupBy(leaves, ({ start }) => start);
    const last = leaves.reduce((most, { end }) => Math.max(most, end), 0);
    for (const start of [...byStart.keys()].sort((a, b) => b - a))
      this.#fillFrom(start, last, byStart.get(start)!);
  }

  get(kind: string, start: number, end: number): Edge<Value> | undefined {
    return this.#cells.get(start)?.get(end)?.get(kind);
  }

  /** Of every kind, or of one. */
  startingAt(start: number, kind?: string): Edge<Value>[] {
    const cells = [...(this.#cells.get(start)?.values() ?? [])];
    return cells.flatMap((cell) => (kind ? (cell.get(kind) ?? []) : [...cell.values()]));
  }

  /** All that starts further right is known by now. */
  #fillFrom(start: number, last: number, leaves: readonly Edge<Value>[]): void {
    const cells = new Map<number, Cell<Value>>();
    const attempts: (Attempts<Value> | undefined)[] = [];
    const cheapest = new Float64Array(last + 1).fill(Infinity);
    const cellAt = (end: number) => cells.get(end) ?? cells.set(end, new Map()).get(end)!;

    const complete = (node: Grammar<Value>, parts: readonly Edge<Value>[], partsCost: number) => {
      const { end } = parts[parts.length - 1];
      const cell = cellAt(end);
      for (const { rule, places } of node.complete) {
        const best = cell.get(rule.makes);
        if (!rule.weigh && best && partsCost + rule.cost >= (best.rival ?? Infinity)) continue;
        const values = places.map((place) => parts[place]?.value);
        const cost = partsCost + rule.cost + (rule.weigh?.(...values) ?? 0);
        // Two rules over the same parts differ in wording, not in what goes with what.
        const isRival = best && best.parts.some((part, i) => part !== parts[i]);
        if (cost >= (best?.cost ?? Infinity)) {
          if (isRival) best.rival = Math.min(cost, best.rival ?? Infinity);
          continue;
        }
        const rival = isRival ? best.cost : best?.rival;
        const edge = {
          kind: rule.makes,
          start,
          end,
          cost,
          rival,
          parts,
          doubt: rule.doubt ?? 0,
          value: rule.build(...values),
        };
        cell.set(rule.makes, edge);
        cheapest[end] = Math.min(cheapest[end], cost);
        if (parts.length === 1) promote(edge);
      }
    };
    const promote = (edge: Edge<Value>) => {
      const node = this.#grammar.next.get(edge.kind);
      if (node) complete(node, [edge], edge.cost);
    };

    for (const leaf of leaves)
      if (leaf.cost < (cellAt(leaf.end).get(leaf.kind)?.cost ?? Infinity))
        cellAt(leaf.end).set(leaf.kind, leaf);
    for (let end = start + 1; end <= last; end++) {
      const open = attempts[end] ?? new Map<Grammar<Value>, Attempt<Value>>();
      const cell = cells.get(end);
      if (cell) {
        [...cell.values()].forEach(promote);
        const limit = Math.min(...Array.from(cell.values(), ({ cost }) => cost)) + BEAM;
        for (const edge of cell.values()) {
          const node = this.#grammar.next.get(edge.kind);
          if (edge.cost > limit) cell.delete(edge.kind);
          else if (node?.next.size) open.set(node, { cost: edge.cost, parts: [edge] });
        }
      }
      if (open.size === 0) continue;
      for (const [nextEnd, nextCell] of this.#cells.get(end) ?? []) {
        for (const [node, attempt] of open) {
          for (const kind of (node.next.size < nextCell.size ? node.next : nextCell).keys()) {
            const edge = nextCell.get(kind);
            const longer = edge && node.next.get(kind);
            if (!longer) continue;
            const cost = attempt.cost + edge.cost;
            // Nothing so much worse than what is there already can survive the beam.
            if (cost > cheapest[nextEnd] + BEAM + MOST_REFUNDED) continue;
            const parts = [...attempt.parts, edge];
            if (longer.complete.length > 0) complete(longer, parts, cost);
            if (longer.next.size === 0) continue;
            const waiting = (attempts[nextEnd] ??= new Map<Grammar<Value>, Attempt<Value>>());
            if (cost < (waiting.get(longer)?.cost ?? Infinity)) waiting.set(longer, { cost, parts });
          }
        }
      }
    }
    this.#cells.set(start, cells);
  }
}

/** An edge and all that it is made of. */
export const descendants = <Value>(edge: Edge<Value>): Edge<Value>[] => [
  edge,
  ...edge.parts.flatMap(descendants),
];

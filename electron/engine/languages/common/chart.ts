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
  /** The same as `next`, by the number of each kind. */
  steps: [kind: number, longer: Grammar<Value>][];
  complete: Completion<Value>[];
}

const kindNumbers = new Map<string, number>();
const numberOf = (kind: string) => kindNumbers.get(kind) ?? kindNumbers.set(kind, kindNumbers.size).size - 1;
const NONE = [] as const;

export function compileGrammar<Value>(rules: readonly Rule<Value>[]): Grammar<Value> {
  const root: Grammar<Value> = { next: new Map(), steps: [], complete: [] };
  function add(rule: Rule<Value>, node: Grammar<Value>, [part, ...rest]: string[], places: number[]): void {
    if (!part) return void node.complete.push({ rule, places });
    if (part.endsWith('?')) add(rule, node, rest, [...places, -1]);
    for (const kind of part.replace('?', '').split('|')) {
      if (!node.next.has(kind)) {
        node.next.set(kind, { next: new Map(), steps: [], complete: [] });
        node.steps.push([numberOf(kind), node.next.get(kind)!]);
      }
      add(rule, node.next.get(kind)!, rest, [...places, Math.max(-1, ...places) + 1]);
    }
  }
  for (const rule of rules) add(rule, root, rule.pattern.split(' '), []);
  return root;
}

/** The start of a pattern, matched: its last edge, and those before it. */
interface Attempt<Value> {
  cost: number;
  edge: Edge<Value>;
  before?: Attempt<Value>;
}

const partsOf = <Value>({ edge, before }: Attempt<Value>): Edge<Value>[] =>
  before ? [...partsOf(before), edge] : [edge];

const valuesOf = <Value>(places: readonly number[], parts: readonly Edge<Value>[]) =>
  places.map((place) => (place < 0 ? (undefined as Value) : parts[place].value));

/** Most readings are replaced or dropped before anything asks what they say, so each is built only then. */
class Constituent<Value> implements Edge<Value> {
  readonly kind: string;
  readonly start: number;
  readonly end: number;
  readonly cost: number;
  readonly doubt: number;
  readonly parts: readonly Edge<Value>[];
  rival: number | undefined;
  readonly #completion: Completion<Value>;
  #value: Value | undefined;

  constructor(completion: Completion<Value>, parts: readonly Edge<Value>[], cost: number, rival?: number) {
    this.kind = completion.rule.makes;
    this.start = parts[0].start;
    this.end = parts[parts.length - 1].end;
    this.cost = cost;
    this.doubt = completion.rule.doubt ?? 0;
    this.parts = parts;
    this.rival = rival;
    this.#completion = completion;
  }

  get value(): Value {
    return (this.#value ??= this.#completion.rule.build(...valuesOf(this.#completion.places, this.parts)));
  }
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
  /** The same edges by start, then by the number of their kind. */
  readonly #byKind: Edge<Value>[][][] = [];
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
    const byKind = new Array<Edge<Value>[]>(kindNumbers.size);
    const cheapest = new Float64Array(last + 1).fill(Infinity);
    const cellAt = (end: number) => cells.get(end) ?? cells.set(end, new Map()).get(end)!;

    const complete = (node: Grammar<Value>, parts: readonly Edge<Value>[], partsCost: number) => {
      const { end } = parts[parts.length - 1];
      const cell = cellAt(end);
      for (const completion of node.complete) {
        const { rule, places } = completion;
        const best = cell.get(rule.makes);
        if (!rule.weigh && best && partsCost + rule.cost >= (best.rival ?? Infinity)) continue;
        const cost = partsCost + rule.cost + (rule.weigh?.(...valuesOf(places, parts)) ?? 0);
        if (cost === Infinity) continue;
        // Two rules over the same parts differ in wording, not in what goes with what.
        const isRival = best && best.parts.some((part, i) => part !== parts[i]);
        if (best && cost >= best.cost) {
          if (isRival) best.rival = Math.min(cost, best.rival ?? Infinity);
          continue;
        }
        const edge = new Constituent(completion, parts, cost, isRival ? best.cost : best?.rival);
        cell.set(rule.makes, edge);
        cheapest[end] = Math.min(cheapest[end], cost);
        if (parts.length === 1) promote(edge);
      }
    };
    const promote = (edge: Edge<Value>) => {
      const node = this.#grammar.next.get(edge.kind);
      if (node?.complete.length) complete(node, [edge], edge.cost);
    };
    const advance = (node: Grammar<Value>, before: Attempt<Value>, following: Edge<Value>[][]) => {
      for (const [kind, longer] of node.steps) {
        for (const edge of following[kind] ?? NONE) {
          const cost = before.cost + edge.cost;
          // Nothing so much worse than what is there already can survive the beam.
          if (cost > cheapest[edge.end] + BEAM + MOST_REFUNDED) continue;
          if (longer.complete.length > 0) complete(longer, partsOf({ cost, edge, before }), cost);
          if (longer.steps.length === 0) continue;
          const waiting = (attempts[edge.end] ??= new Map<Grammar<Value>, Attempt<Value>>());
          if (cost < (waiting.get(longer)?.cost ?? Infinity)) waiting.set(longer, { cost, edge, before });
        }
      }
    };

    for (const leaf of leaves)
      if (leaf.cost < (cellAt(leaf.end).get(leaf.kind)?.cost ?? Infinity))
        cellAt(leaf.end).set(leaf.kind, leaf);
    for (let end = start + 1; end <= last; end++) {
      const cell = cells.get(end);
      if (cell) {
        [...cell.values()].forEach(promote);
        let limit = Infinity;
        for (const { cost } of cell.values()) limit = Math.min(limit, cost + BEAM);
        for (const edge of cell.values()) {
          if (edge.cost > limit) {
            cell.delete(edge.kind);
            continue;
          }
          (byKind[numberOf(edge.kind)] ??= []).push(edge);
          const node = this.#grammar.next.get(edge.kind);
          if (node?.next.size) (attempts[end] ??= new Map()).set(node, { cost: edge.cost, edge });
        }
      }
      const following = this.#byKind[end];
      if (following) attempts[end]?.forEach((attempt, node) => advance(node, attempt, following));
    }
    this.#byKind[start] = byKind;
    this.#cells.set(start, cells);
  }
}

/** An edge and all that it is made of. */
export const descendants = <Value>(edge: Edge<Value>): Edge<Value>[] => [
  edge,
  ...edge.parts.flatMap(descendants),
];

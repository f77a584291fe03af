import type { Span } from '../../../shared/text.ts';
import { PUNCTUATION } from './symbols.ts';

/** A stretch of folded text that can stand for any other of its kind. */
export interface Variable extends Span {
  kind: 'name' | 'number';
}

export interface Comparand {
  text: string;
  variables: readonly Variable[];
  /** Where an exponent starts, which folding has put on the line. */
  exponents?: ReadonlySet<number>;
}

/** One step from the memory's source to the query. One of an edit's spans may be empty. */
export interface Step {
  kind: 'same' | 'mark' | 'edit' | Variable['kind'];
  from: Span;
  to: Span;
}

const EDIT_COST = 10;
const MARK_COST = 1;
const SWAP_COST = { name: 4, number: 1 };

function endingAt({ text, variables }: Comparand): Variable[][] {
  const lists = Array.from({ length: text.length + 1 }, (): Variable[] => []);
  for (const variable of variables) lists[variable.end].push(variable);
  return lists;
}

function costsOf({ text, variables, exponents = new Set() }: Comparand): Uint8Array {
  const costs = Uint8Array.from(text.split(''), (character) =>
    character.match(PUNCTUATION) ? MARK_COST : EDIT_COST,
  );
  // These marks make another number of it: 1.5 and 15, 2-1 and 21, 12' and 12.
  for (const { kind, start, end } of variables)
    for (let i = start; kind === 'number' && i < end; i++) if (/[.'"-]/.test(text[i])) costs[i] = EDIT_COST;
  for (const at of exponents) costs[at] = EDIT_COST;
  return costs;
}

/** The 3 of 10³ is not that of 103. */
const codesOf = ({ text, exponents }: Comparand) =>
  Int32Array.from({ length: text.length }, (_, i) => text.charCodeAt(i) * (exponents?.has(i) ? -1 : 1));

/** The cheapest way from one text to the other, in which punctuation and swapped variables cost little. */
export function alignTexts(from: Comparand, to: Comparand): Step[] {
  const width = to.text.length + 1;
  const costs = new Int32Array((from.text.length + 1) * width).fill(2 ** 30, 1);
  const previous = new Int32Array(costs.length);
  const swaps = new Map<number, Variable['kind']>();
  const [fromVariables, toVariables] = [endingAt(from), endingAt(to)];
  const [fromCosts, toCosts] = [costsOf(from), costsOf(to)];
  const [fromCodes, toCodes] = [codesOf(from), codesOf(to)];

  function reach(cell: number, origin: number, cost: number): boolean {
    if (costs[origin] + cost >= costs[cell]) return false;
    costs[cell] = costs[origin] + cost;
    previous[cell] = origin;
    return true;
  }

  for (let i = 0, cell = 0; i <= from.text.length; i++) {
    for (let j = 0; j < width; j++, cell++) {
      if (i > 0 && j > 0) {
        const same = fromCodes[i - 1] === toCodes[j - 1];
        reach(cell, cell - width - 1, same ? 0 : Math.max(fromCosts[i - 1], toCosts[j - 1]));
      }
      if (i > 0) reach(cell, cell - width, fromCosts[i - 1]);
      if (j > 0) reach(cell, cell - 1, toCosts[j - 1]);
      for (const { kind, start } of fromVariables[i]) {
        for (const other of toVariables[j])
          if (other.kind === kind && reach(cell, start * width + other.start, SWAP_COST[kind]))
            swaps.set(cell, kind);
      }
    }
  }

  const steps: Step[] = [];
  for (let cell = costs.length - 1; cell > 0; cell = previous[cell]) {
    const origin = previous[cell];
    const cost = costs[cell] - costs[origin];
    steps.push({
      kind: swaps.get(cell) ?? (cost === 0 ? 'same' : cost === MARK_COST ? 'mark' : 'edit'),
      from: { start: Math.floor(origin / width), end: Math.floor(cell / width) },
      to: { start: origin % width, end: cell % width },
    });
  }
  return steps.reverse();
}

/** Drops empty spans and joins those that touch. They must be in order. */
export function joinSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of spans) {
    const last = joined.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (end > start) joined.push({ start, end });
  }
  return joined;
}

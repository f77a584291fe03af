import type { DraftOrigin } from '../../../shared/documents.ts';
import type { Span } from '../../../shared/text.ts';

/** A source text with its English. */
export interface Pair {
  source: string;
  target: string;
}

export interface CheckedSegment extends Pair {
  id: number;
  confirmed?: boolean;
  locked?: boolean;
  origin?: DraftOrigin | null;
}

export const spanOfMatch = ({ index, 0: text }: RegExpExecArray): Span => ({
  start: index,
  end: index + text.length,
});

/** The first of each group of items with the same key. */
export const firstOfEach = <Item>(items: readonly Item[], keyOf: (item: Item) => string) =>
  Array.from(Map.groupBy(items, keyOf).values(), ([first]) => first);

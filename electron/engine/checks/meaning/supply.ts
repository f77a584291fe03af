// Whether one text says a thing as often as the other does, wherever it says it.
import type { Side } from './linked-words.ts';
import { GOOD_GROUNDS } from './standings.ts';

export type Supply = 'enough' | 'short' | 'none' | 'unknown';

const MOST_APART = 3;

/** For each content word of `own`: of the word, and of the word together with the next. */
export function supplies(own: Side, other: Side): { words: Supply[]; pairs: Supply[] } {
  const indexes = new Map(other.content.map((word, j) => [word, j]));
  const places = own.content.map(({ ties }) =>
    [...ties].flatMap(([word, { strength }]) => (strength >= GOOD_GROUNDS ? (indexes.get(word) ?? []) : [])),
  );
  /** The words of one translation stand side by side, and count once. */
  const mentions = (some: readonly number[]) => some.filter((j, i) => some[i - 1] !== j - 1).length;
  function compare(keys: readonly string[], supplied: (i: number) => number | undefined): Supply[] {
    const same = Map.groupBy(keys, (key) => key);
    return keys.map((key, i) => {
      const count = supplied(i);
      if (!count) return count === 0 ? 'none' : 'unknown';
      return count >= same.get(key)!.length ? 'enough' : 'short';
    });
  }
  const keys = own.content.map(({ key }) => key);
  return {
    words: compare(keys, (i) => mentions(places[i])),
    pairs: compare(
      keys.map((key, i) => `${key} ${keys[i + 1]}`),
      (i) =>
        places[i].length > 0 && places[i + 1]?.length > 0
          ? mentions(places[i].filter((j) => places[i + 1].some((k) => Math.abs(j - k) <= MOST_APART)))
          : undefined,
    ),
  };
}

import type { Grammar, TokenRange } from './grammar.ts';
import { openRuns } from './noun-phrases.ts';
import type { ClauseHalf } from './clause-half.ts';

export const LONGEST_TERM = 8;

/** A string of words in a patent. */
export interface Repeat {
  count: number;
  /** The word that stands before it every time, and the one after it; null where they vary. */
  before: string | null;
  after: string | null;
}

/** Repeated, and no longer string is repeated as often. */
export const isMaximal = ({ count, before, after }: Repeat) => count > 1 && before === null && after === null;

/** The strings of one side of a clause, by where they stand. Their counts are those of the whole patent. */
export type RepeatTable = (range: TokenRange) => Repeat | undefined;

type CountedText = Pick<ClauseHalf, 'tokens' | 'roles'> & { grammar: Pick<Grammar, 'word'> };

/**
 * Counts every string of words on one side of a patent, title included. No string holds a stop word, which also
 * breaks up a title that the abstract repeats whole.
 */
export function countRepeats(sides: readonly CountedText[]): RepeatTable[] {
  const repeats = new Map<string, Repeat>();
  return sides.map(({ grammar, tokens, roles }) => {
    const words = new Array<string>(tokens.length);
    const table = new Array<Repeat | undefined>(tokens.length * LONGEST_TERM);
    for (const run of openRuns(roles)) {
      for (let at = run.from; at < run.to; at++) words[at] = grammar.word(tokens[at]);
      for (let from = run.from; from < run.to; from++) {
        // An ordinal makes no other term of what follows it.
        const before = from > run.from && roles[from - 1] !== 'ordinal' ? words[from - 1] : null;
        let text = '';
        for (let to = from + 1; to <= Math.min(run.to, from + LONGEST_TERM); to++) {
          text += words[to - 1];
          const after = to < run.to ? words[to] : null;
          let repeat = repeats.get(text);
          if (!repeat) repeats.set(text, (repeat = { count: 0, before, after }));
          repeat.count++;
          if (repeat.before !== before) repeat.before = null;
          if (repeat.after !== after) repeat.after = null;
          table[from * LONGEST_TERM + to - from - 1] = repeat;
        }
      }
    }
    return ({ from, to }) =>
      to - from <= LONGEST_TERM ? table[from * LONGEST_TERM + to - from - 1] : undefined;
  });
}

import { msg } from '../../../../shared/message.ts';
import type { TokenRange } from '../../terms/grammar.ts';
import { type Clause, placeClauses } from './clauses.ts';
import { findGaps } from './coverage.ts';
import type { LinkedWords } from './linked-words.ts';
import type { Suspect } from './suspects.ts';

const FEWEST_WORDS = 3;
/** English often makes one clause of a short sentence, whose word links are sure enough alone. */
const FEWEST_CLAUSES = 4;
/** A clause that the English needs more than this is not in doubt. */
const LEAST_SPARED = -4;
const MOST_SPARED = 5;

/** Clauses that the English could do without, alone and two in a row. */
const doubtful = (clauses: readonly Clause[]): TokenRange[] =>
  clauses
    .flatMap(({ from, to, spared }, c) => {
      if (spared < LEAST_SPARED) return [];
      const next = clauses.at(c + 1);
      return [{ from, to }, ...(next && Math.min(spared, next.spared) > -1 ? [{ from, to: next.to }] : [])];
    })
    .filter(({ from, to }) => to - from >= FEWEST_WORDS);

export function suspectOmissions(words: LinkedWords): Suspect[] {
  if (words.source.content.length === 0) return [];
  const clauses = placeClauses(words);
  // Japanese puts its clauses in an order of its own.
  const inOrder = words.language.code === 'zh';
  const sparedAt = clauses.flatMap(({ from, to, spared }) =>
    Array<number>(to - from).fill(Math.max(-2 * MOST_SPARED, Math.min(MOST_SPARED, spared))),
  );
  return findGaps(words, 'source', clauses.length < FEWEST_CLAUSES ? [] : doubtful(clauses)).map(
    ({ from, to, span, quoted, place, clues }) => {
      const spared = sparedAt.slice(from, to).reduce((sum, each) => sum + each) / (to - from);
      const message = msg('{source} may be missing from the English.', { source: quoted });
      return {
        flag: { rule: 'omission', severity: 'warning', subject: quoted, message, source: span, gap: place },
        clues: {
          ...clues,
          spared: inOrder && Math.max(0, spared),
          needed: Math.sqrt(Math.max(0, -spared)),
          isSpared: spared > 0,
          isJapanese: !inOrder,
        },
      };
    },
  );
}

// Gives each clause of the source its stretch of the English, in order. Word links cannot tell which mention of a
// repeated word has lost its English, and the order of the clauses can.
import type { TokenRange } from '../../terms/grammar.ts';
import type { LinkedWords, Side, Word } from './linked-words.ts';

export const isBoundary = (word?: Word) => !word || /^[,;:.。、!?]$/.test(word.key);

export interface Clause extends TokenRange {
  /** How much better the two texts fit with no English for this clause than with some. */
  spared: number;
}

/** In content words. Both keep the work linear. */
const [LONGEST_CLAUSE, MOST_ADRIFT] = [30, 40];
const COST = { unmatched: 0.35, skipped: 0.25, midClause: 1.2, size: 0.35 };

/** For each content word, whether a mark parts it from the one before. */
const opensClause = ({ content }: Side) =>
  content.map(({ clause }, i) => clause !== (content[i - 1]?.clause ?? 0));

export function clausesOf(side: Side): TokenRange[] {
  const clauses: TokenRange[] = [];
  opensClause(side).forEach((opens, i) => {
    const last = clauses.at(-1);
    if (!last || opens || i - last.from >= LONGEST_CLAUSE) clauses.push({ from: i, to: i + 1 });
    else last.to++;
  });
  return clauses;
}

/** The words of a clause that each English word could translate, the likeliest first. A rare word proves more. */
function offersOf(words: readonly Word[], indexes: ReadonlyMap<Word, number>) {
  const offers = words.flatMap(({ ties }, i) => {
    const grounded = [...ties].filter(([other, { strength }]) => strength > 0 && indexes.has(other));
    return grounded.map(([other, { strength }]) => ({
      at: indexes.get(other)!,
      bit: 1 << i,
      worth: COST.unmatched + Math.min(1, 0.3 + 2 * strength) * (0.6 + 1 / Math.sqrt(grounded.length)),
    }));
  });
  return Map.groupBy(
    offers.sort((a, b) => b.worth - a.worth),
    ({ at }) => at,
  );
}

export function placeClauses({ source, target }: LinkedWords): Clause[] {
  const clauses = clausesOf(source);
  const [size, rate] = [target.content.length, target.content.length / source.content.length];
  const indexes = new Map(target.content.map((word, j) => [word, j]));
  const opens = opensClause(target);
  // Where the English of each clause may start, and after the last one where it ends.
  const bands = [...clauses, { from: source.content.length, to: source.content.length }].map(
    ({ from, to }) => ({
      first: Math.max(0, Math.floor(from * rate) - MOST_ADRIFT),
      last: Math.min(size, Math.ceil(to * rate) + MOST_ADRIFT),
    }),
  );

  /** For each start in a clause's band, the score of each length of English. The first is that of none. */
  const fits = clauses.map(({ from, to }, c) => {
    const [length, offers] = [to - from, offersOf(source.content.slice(from, to), indexes)];
    const { first, last } = bands[c];
    const offered = Array.from({ length: bands[c + 1].last - first }, (_, k) => offers.get(first + k));
    return Array.from({ length: last - first + 1 }, (_, k) => {
      const start = first + k;
      const scores = [0];
      let [used, sum] = [0, -COST.unmatched * length - (start === 0 || opens[start] ? 0 : COST.midClause)];
      for (let n = 1; n <= Math.min(2 * length + 4, bands[c + 1].last - start); n++) {
        const offer = offered[k + n - 1]?.find(({ bit }) => !(used & bit));
        used |= offer?.bit ?? 0;
        sum += offer?.worth ?? 0;
        scores.push(sum - (COST.size * (n - length) ** 2) / (length + 1));
      }
      return scores;
    });
  });

  const table = () => bands.map(({ first, last }) => new Float64Array(last - first + 1).fill(-Infinity));
  const [before, after] = [table(), table()];
  const shift = (c: number) => bands[c].first - bands[c + 1].first;
  before[0][0] = 0;
  fits.forEach((starts, c) => {
    const [row, next, offset] = [before[c], before[c + 1], shift(c)];
    starts.forEach((scores, k) => {
      if (k > 0) row[k] = Math.max(row[k], row[k - 1] - COST.skipped);
      for (let n = Math.max(0, -k - offset); n < scores.length; n++)
        next[k + n + offset] = Math.max(next[k + n + offset], row[k] + scores[n]);
    });
  });
  after[clauses.length] = after[clauses.length].map((_, k, row) => (k + 1 - row.length) * COST.skipped);
  const spared: number[] = [];
  for (let c = clauses.length - 1; c >= 0; c--) {
    const [row, next, offset] = [after[c], after[c + 1], shift(c)];
    let [without, withSome] = [-Infinity, -Infinity];
    for (let k = row.length - 1; k >= 0; k--) {
      if (k + 1 < row.length) row[k] = row[k + 1] - COST.skipped;
      for (let n = Math.max(0, -k - offset); n < fits[c][k].length; n++) {
        const rest = fits[c][k][n] + next[k + n + offset];
        row[k] = Math.max(row[k], rest);
        if (n === 0) without = Math.max(without, before[c][k] + rest);
        else withSome = Math.max(withSome, before[c][k] + rest);
      }
    }
    spared[c] = without - withSome || 0;
  }
  return clauses.map((clause, c) => ({ ...clause, spared: spared[c] }));
}

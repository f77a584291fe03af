// The method of Bai, Chen and Chang, as printed: EM over the segmenter's words, then the cheapest path both ways.
import { type Compound, joinKeys, type Link } from './compound.ts';

/** P(source word | English word). */
export type Probability = (source: string, english: string) => number;

export interface WordPair {
  source: readonly string[];
  english: readonly string[];
}

const ROUNDS = 10;
const LEAST_PROBABILITY = 1e-12;

export function estimateProbabilities(pairs: readonly WordPair[], onRound?: (done: number) => void) {
  let probability: Probability = () => 1;
  for (let round = 0; round < ROUNDS; round++) {
    onRound?.(round / ROUNDS);
    const expected = new Map<string, { total: number; counts: Map<string, number> }>();
    for (const { source, english } of pairs) {
      for (const word of english) {
        const tally = expected.get(word) ?? { total: 0, counts: new Map<string, number>() };
        expected.set(word, tally);
        const shares = source.map((partner) => probability(partner, word));
        const sum = shares.reduce((a, b) => a + b);
        source.forEach((partner, i) =>
          tally.counts.set(partner, (tally.counts.get(partner) ?? 0) + shares[i] / sum),
        );
        tally.total++;
      }
    }
    probability = (source, english) => {
      const tally = expected.get(english);
      return Math.max(LEAST_PROBABILITY, tally ? (tally.counts.get(source) ?? 0) / tally.total : 0);
    };
  }
  return probability;
}

/** A column for each row, at the least cost, such that the rows of any one column stand next to each other. */
export function cheapestPath(costs: readonly (readonly number[])[]): number[] {
  let paths = [{ cost: 0, columns: [] as number[], used: 0n }];
  for (const row of costs) {
    const best = new Map<string, (typeof paths)[number]>();
    for (const { cost, columns, used } of paths) {
      row.forEach((step, column) => {
        const bit = 1n << BigInt(column);
        if (used & bit && columns.at(-1) !== column) return;
        const state = `${used | bit} ${column}`;
        if (cost + step >= (best.get(state)?.cost ?? Infinity)) return;
        best.set(state, { cost: cost + step, columns: [...columns, column], used: used | bit });
      });
    }
    paths = [...best.values()].sort((a, b) => a.cost - b.cost).slice(0, MOST_PATHS);
  }
  return paths[0].columns;
}

// Enough for every path through seven words; beyond that the dearest are dropped.
const MOST_PATHS = 256;

const touch = (a: Link, b: Link) =>
  (a.from < b.to && b.from < a.to) || (a.first < b.last && b.first < a.last);

function mergeTouching(links: readonly Link[]): Link[] {
  const merged: Link[] = [];
  for (let link of links) {
    for (let i; (i = merged.findIndex((other) => touch(link, other))) >= 0;) {
      const [{ from, to, first, last }] = merged.splice(i, 1);
      link = {
        from: Math.min(from, link.from),
        to: Math.max(to, link.to),
        first: Math.min(first, link.first),
        last: Math.max(last, link.last),
      };
    }
    merged.push(link);
  }
  return merged.sort((a, b) => a.from - b.from);
}

/** The paths of both directions, with the words that share a partner merged. Links count words, not atoms. */
export function linkWords({ source, english }: WordPair, probability: Probability): Link[] {
  const cost = (i: number, j: number) => -Math.log(probability(source[i], english[j]));
  const link = (i: number, j: number) => ({ from: i, to: i + 1, first: j, last: j + 1 });
  return mergeTouching([
    ...cheapestPath(source.map((_, i) => english.map((_, j) => cost(i, j)))).map((j, i) => link(i, j)),
    ...cheapestPath(english.map((_, j) => source.map((_, i) => cost(i, j)))).map((i, j) => link(i, j)),
  ]);
}

function segmentedWords({ atoms }: Compound): { from: number; to: number }[] {
  const starts = atoms.flatMap(({ startsWord }, i) => (startsWord || i === 0 ? [i] : []));
  const words = starts.map((from, i) => ({ from, to: starts[i + 1] ?? atoms.length }));
  return words.filter(({ from, to }, i) => i === 0 || to - from > 1 || !atoms[from].isMark);
}

export function splitByWords(compounds: readonly Compound[], onProgress: (done: number) => void): Link[][] {
  const segmented = compounds.map(segmentedWords);
  const pairs = compounds.map(({ atoms, words }, i) => ({
    source: segmented[i].map(({ from, to }) => joinKeys(atoms, from, to)),
    english: words.map(({ key }) => key),
  }));
  const probability = estimateProbabilities(pairs, (done) => onProgress(done / 2));
  return pairs.map((pair, i) => {
    onProgress(0.5 + i / pairs.length / 2);
    const words = segmented[i];
    return linkWords(pair, probability).map((link) => ({
      ...link,
      from: words[link.from].from,
      to: words[link.to - 1].to,
    }));
  });
}

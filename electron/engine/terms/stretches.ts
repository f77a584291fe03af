import type { Token } from '../text/token.ts';
import type { TokenPair } from '../words/knowledge.ts';

/** Up to here a pair stays whole, since its clauses may come in any order. */
const LONGEST_WHOLE = 1000;
const STRETCH = 300;
/** How far a cut moves on, to a shared number and then to a pause. */
const REACH = 60;
/** English that has fewer tokens than this for each of the source is taken to be unfinished. */
const LEAST_RATIO = 0.7;
const PAUSE = /^[,;:.、。]$/;

/** The place of each number that occurs once. */
function loneNumbers(tokens: readonly Token[]): Map<string, number> {
  const places = new Map<string, number>();
  tokens.forEach(({ key }, i) => /\d/.test(key) && places.set(key, places.has(key) ? -1 : i));
  return new Map([...places].filter(([, place]) => place >= 0));
}

const afterPause = (tokens: readonly Token[], from: number) =>
  from + tokens.slice(from, from + REACH).findIndex(({ key }) => PAUSE.test(key)) + 1;

/**
 * Cuts a segment of many pages and its English into stretches that answer each other, so that work which compares
 * every word with every other grows with the length. Cuts follow the numbers that the two share, or else the lengths.
 */
export function inStretches({ source, target }: TokenPair): { source: Token[]; target: Token[] }[] {
  if (source.length === 0 || target.length === 0) return [];
  if (Math.max(source.length, target.length) <= LONGEST_WHOLE)
    return [{ source: [...source], target: [...target] }];
  const inTarget = loneNumbers(target);
  const partners = new Map(Array.from(loneNumbers(source), ([key, i]) => [i, inTarget.get(key)]));

  function cutAfter(i: number, j: number): [number, number] {
    const ratio = Math.max(LEAST_RATIO, (target.length - j) / (source.length - i));
    const [step, targetStep] = [1, ratio].map((share) => Math.ceil((STRETCH * share) / Math.max(1, ratio)));
    for (let at = i + step; at < i + step + REACH; at++) {
      const partner = partners.get(at) ?? -1;
      if (partner >= j && partner < j + LONGEST_WHOLE) return [at, partner];
    }
    return [i + step, j + targetStep];
  }

  const stretches = [];
  for (let [i, j] = [0, 0]; i < source.length && j < target.length;) {
    const cut = cutAfter(i, j);
    const ends = [afterPause(source, cut[0]), afterPause(target, cut[1])];
    stretches.push({ source: source.slice(i, ends[0]), target: target.slice(j, ends[1]) });
    [i, j] = ends;
  }
  return stretches;
}

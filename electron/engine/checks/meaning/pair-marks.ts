import { type Context, type Mark, nearness } from './marks.ts';

export interface MarkPair {
  source: Mark;
  target: Mark;
  near: number;
}

/** Each mark is compared with this many before and after its own place, which keeps the work linear. */
const REACH = 20;

/** The pairs that marks could form, the nearest first. */
export function possiblePairs(
  source: readonly Mark[],
  target: readonly Mark[],
  context: Context,
  reach = REACH,
): MarkPair[] {
  const isSourceMore = source.length >= target.length;
  const [more, fewer] = isSourceMore ? [source, target] : [target, source];
  const pairs = more.flatMap((mark, i) => {
    const place = Math.round((i * fewer.length) / more.length);
    return fewer.slice(Math.max(0, place - reach), place + reach).map((other) => {
      const [from, to] = isSourceMore ? [mark, other] : [other, mark];
      return { source: from, target: to, near: nearness(from, to, context) };
    });
  });
  return pairs.sort((a, b) => b.near - a.near);
}

/** The first pair of each mark. Either language may repeat itself, so several marks may have one partner. */
export function nearestOf(pairs: readonly MarkPair[]): Map<Mark, MarkPair> {
  const nearest = new Map<Mark, MarkPair>();
  for (const pair of pairs.toReversed()) nearest.set(pair.source, pair).set(pair.target, pair);
  return nearest;
}

/** Takes the pairs in their order, each mark once. */
export function oneToOne(pairs: readonly MarkPair[]): Map<Mark, MarkPair> {
  const taken = new Map<Mark, MarkPair>();
  for (const pair of pairs)
    if (!taken.has(pair.source) && !taken.has(pair.target))
      taken.set(pair.source, pair).set(pair.target, pair);
  return taken;
}

/** The order in which to take pairs when those that agree have a head start. */
export const favouring = (pairs: readonly MarkPair[], agree: (pair: MarkPair) => boolean, bonus: number) =>
  pairs
    .map((pair) => ({ pair, score: pair.near + (agree(pair) ? bonus : 0) }))
    .sort((a, b) => b.score - a.score)
    .map(({ pair }) => pair);

export const isSure = ({ source, target }: MarkPair) => source.sure && target.sure;
export const nearIn = (pairs: ReadonlyMap<Mark, MarkPair>, mark: Mark) => pairs.get(mark)?.near ?? 0;

/** Only so many of a mark's nearest rivals are paired anew to see what it is worth. */
export const MOST_RIVALS = 6;

/** How well the marks pair off, each once. The pairs come nearest first. */
export function worthOf(pairs: readonly MarkPair[]): number {
  let worth = 0;
  for (const { near } of new Set(oneToOne(pairs).values())) worth += near;
  return worth;
}

const LEAST_NEAR = 0.1;
/** An unsure mark explains another only this far. */
const UNSURE_SHARE = 0.65;

/** The pairs that may be at one place, the likeliest first. */
export const weighed = (pairs: readonly MarkPair[]) =>
  pairs
    .filter(({ near }) => near >= LEAST_NEAR)
    .map((pair) => (isSure(pair) ? pair : { ...pair, near: pair.near * UNSURE_SHARE }))
    .sort((a, b) => b.near - a.near);

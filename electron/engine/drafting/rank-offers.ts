import { english } from '../languages/en/index.ts';
import { stem } from '../words/stem.ts';
import { composeTerm } from './compose.ts';
import type { Sources } from './constituent-options.ts';
import { byMixture, REMOTE, remoteness } from './constituent-weights.ts';
import { reverses, saysHalf } from './misreadings.ts';

/** bench/fit/composition.ts fits them. */
export const OFFER_WEIGHTS = {
  /** All that a term's parts say, in patents of a memory by many hands. */
  composed: 10,
  /** A rare pair that looks like the likeliest composition, badly cut. */
  miscut: 0.42,
  /** A pair whose English translates one end of the term alone. */
  halfPair: 0.46,
  /** A pair of one patent. */
  lonePair: 0.42,
};
/** The same in a memory that agrees with itself: one patent outweighs it. Set by judgement, as are the rest. */
const COMPOSED_BESIDE_OWN = 0.5;
/** Where the user chose the English of a part. */
const COMPOSED_OF_CHOSEN = 1000;
const WELL_SEEN = 5;
/** A composition this much less likely than the best is nonsense. */
const FAR_BEHIND = 0.004;

export interface Offer {
  english: string;
  /** In patents that agree. */
  support: number;
}

const stemsOf = (term: string) =>
  ` ${term
    .split(/[ -]/)
    .map((word) => stem(word))
    .join(' ')} `;

/** Whether one is the other with a word lost or gained, or in another form. */
function isVariant(a: string, b: string): boolean {
  const [x, y] = [stemsOf(a), stemsOf(b)];
  return x !== y ? x.includes(y) || y.includes(x) : english.key(a) !== english.key(b);
}

/**
 * The mined and the composed English of a term, likeliest first. What its parts say is the prior, and each patent that
 * has the whole term is one more vote. `ownKeys` gives the English keys that the user's own documents confirm.
 */
export function rankOffers(sources: Sources, term: string, ownKeys: () => readonly string[]): Offer[] {
  const key = sources.language.key(term);
  const compositions = composeTerm(sources, term).filter(
    ({ score }, _, [best]) => score >= best.score * FAR_BEHIND,
  );
  const best = compositions.at(0);
  const total = compositions.reduce((sum, { score }) => sum + score, 0);
  const usual = byMixture(sources, COMPOSED_BESIDE_OWN, OFFER_WEIGHTS.composed);
  const prior = best?.hasFirmPart ? COMPOSED_OF_CHOSEN : usual;
  const offers = new Map<string, Offer>(
    compositions.map((each) => [
      english.key(each.english),
      { english: each.english, support: (prior * each.score) / total },
    ]),
  );
  const mined = (sources.lookUp(key).mined ?? []).filter(({ target }) => !reverses(sources, key, target));
  const own = mined.length > 0 && sources.mixture > 0 ? ownKeys() : [];
  for (const { target, key: targetKey, frequency, weight } of mined) {
    const isMiscut = best && frequency < WELL_SEEN && isVariant(target, best.english);
    const votes =
      weight *
      (isMiscut ? OFFER_WEIGHTS.miscut : 1) *
      (saysHalf(sources, key, target) ? byMixture(sources, 1, OFFER_WEIGHTS.halfPair) : 1) *
      (weight <= 1 ? byMixture(sources, 1, OFFER_WEIGHTS.lonePair) : 1) *
      (own.includes(targetKey) ? usual / COMPOSED_BESIDE_OWN : REMOTE.vote ** remoteness(sources));
    offers.set(targetKey, { english: target, support: votes + (offers.get(targetKey)?.support ?? 0) });
  }
  return [...offers.values()].sort((a, b) => b.support - a.support);
}

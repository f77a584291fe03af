import { isOutsideTerms, type TokenRange } from './grammar.ts';
import { type ClauseHalf, type RangePair, sideOf } from './clause-half.ts';
import { encloses, holds, type MinedClause } from './mined-clause.ts';

/** What the word links and the lexicon say of one side of a pair, in words. */
export interface Agreement {
  words: number;
  /** Linked to nothing. */
  unlinked: number;
  /** Linked only to words outside the partner. */
  stray: number;
  /** Next to the term, and linked into the partner: the term is cut short. */
  missing: number;
  /** Translated inside the partner according to the lexicon. */
  confirmed: number;
}

function linksInto(side: ClauseHalf, index: number, partner: TokenRange): boolean {
  for (const other of side.links[index]) if (holds(partner, other)) return true;
  return false;
}

export function agreement(minedClause: MinedClause, pair: RangePair, name: keyof RangePair): Agreement {
  const side = sideOf(minedClause, name);
  const range = sideOf(pair, name);
  const partner = name === 'source' ? pair.target : pair.source;
  let confirmedBits = 0;
  for (const known of minedClause.known) {
    if (!encloses(pair.source, known.source) || !encloses(pair.target, known.target)) continue;
    const { from, to } = sideOf(known, name);
    for (let i = from; i < to; i++) confirmedBits |= 1 << (i - range.from);
  }
  const counts = { words: 0, unlinked: 0, stray: 0, missing: 0, confirmed: 0 };
  for (let i = range.from; i < range.to; i++) {
    if (side.roles[i] === 'hyphen') continue;
    counts.words++;
    if (confirmedBits & (1 << (i - range.from))) counts.confirmed++;
    else if (side.links[i].length === 0) counts.unlinked++;
    else if (!linksInto(side, i, partner)) counts.stray++;
  }
  for (let i = range.from - 1; !isOutsideTerms(side.roles[i]); i--)
    if (linksInto(side, i, partner)) counts.missing++;
  for (let i = range.to; !isOutsideTerms(side.roles[i]); i++)
    if (linksInto(side, i, partner)) counts.missing++;
  return counts;
}

/** What a word that only one side has takes from the log odds of a pair. Set by judgement. */
const ONE_SIDED = { stray: 2, unlinked: 1 };

/**
 * The cost of a first word that the other side lacks: "remote" beside 控制单元. Names differ at their start, and
 * unlinked words on both sides are more likely a translation that the links have missed.
 */
export function oneSidedCost(minedClause: MinedClause, pair: RangePair): number {
  const costOf = (name: keyof RangePair, other: keyof RangePair) => {
    const [own, partner] = [agreement(minedClause, pair, name), agreement(minedClause, pair, other)];
    const { from } = pair[name];
    const side = minedClause[name];
    const isKnown = minedClause.known.some(
      (known) => holds(known[name], from) && encloses(pair[other], known[other]),
    );
    if (own.words < 2 || isKnown || linksInto(side, from, pair[other])) return 0;
    if (partner.unlinked + partner.stray > 0) return 0;
    return side.links[from].length > 0 ? ONE_SIDED.stray : ONE_SIDED.unlinked;
  };
  return costOf('source', 'target') + costOf('target', 'source');
}

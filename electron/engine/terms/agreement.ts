import { isOutsideTerms, type TokenRange } from './grammar.ts';
import type { ClauseHalf, RangePair } from './clause-half.ts';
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

const linksInto = (side: ClauseHalf, index: number, partner: TokenRange) =>
  side.links[index].some((j) => holds(partner, j));

export function agreement(minedClause: MinedClause, pair: RangePair, name: keyof RangePair): Agreement {
  const side = minedClause[name];
  const [range, partner] = name === 'source' ? [pair.source, pair.target] : [pair.target, pair.source];
  let confirmedBits = 0;
  for (const known of minedClause.known) {
    if (!encloses(pair.source, known.source) || !encloses(pair.target, known.target)) continue;
    for (let i = known[name].from; i < known[name].to; i++) confirmedBits |= 1 << (i - range.from);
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

import { agreement } from './agreement.ts';
import { isOutsideTerms, type Role, type TokenRange } from './grammar.ts';
import { openRuns } from './noun-phrases.ts';
import type { ClauseHalf, RangePair } from './clause-half.ts';
import { crosses, encloses, holds } from './mined-clause.ts';
import { type CountedClause, phraseChance } from './phrase-score.ts';
import { isMaximal, LONGEST_TERM, type RepeatTable } from './repeats.ts';

export interface PhrasePair extends RangePair {
  chance: number;
}

const LEAST_CHANCE = 0.2;
const MOST_BLIND_PAIRS = 9;

export const canStart = (roles: readonly Role[], i: number) =>
  !isOutsideTerms(roles[i]) && roles[i] !== 'hyphen' && roles[i] !== 'ordinal' && roles[i - 1] !== 'hyphen';
export const canEnd = (roles: readonly Role[], i: number) =>
  !isOutsideTerms(roles[i]) &&
  roles[i] !== 'hyphen' &&
  roles[i] !== 'ordinal' &&
  roles[i] !== 'ambiguous' &&
  roles[i + 1] !== 'hyphen';

/** Maximal repeated strings, and strings that do not cut through a run of nouns. Ordinals are left off. */
function candidateTerms({ roles, tokens }: ClauseHalf, repeats: RepeatTable): TokenRange[] {
  const terms: TokenRange[] = [];
  for (const run of openRuns(roles)) {
    for (let from = run.from; from < run.to; from++) {
      if (!canStart(roles, from)) continue;
      const opens = roles[from - 1] !== 'word';
      for (
        let to = from + 1;
        to <= Math.min(run.to, from + LONGEST_TERM) && roles[to - 1] !== 'ordinal';
        to++
      ) {
        if (!canEnd(roles, to - 1)) continue;
        // A verb that ends a run may be a noun (water pump housing), unless it is a participle.
        const closes =
          roles[to - 1] === 'word'
            ? roles[to] !== 'word'
            : to === run.to && to > from + 1 && !tokens[to - 1].key.endsWith('ed');
        if ((opens && closes) || isMaximal(repeats({ from, to })!)) terms.push({ from, to });
      }
    }
  }
  return terms;
}

const isFree = ({ source, target }: CountedClause, run: TokenRange, i: number) =>
  holds(run, i) && source.links[i].every((j) => isOutsideTerms(target.roles[j]));

/** Pairs an English term with the source terms that it may translate: what it is linked to, with more or less of the words around. */
function addProjections(pairs: RangePair[], clause: CountedClause, run: TokenRange, term: TokenRange): void {
  const { source, target } = clause;
  let anchors = 0;
  let inRun = 0;
  let first = run.to;
  let last = run.from;
  for (let j = term.from; j < term.to; j++) {
    for (const i of target.links[j]) {
      anchors++;
      if (!holds(run, i)) continue;
      inRun++;
      first = Math.min(first, i);
      last = Math.max(last, i);
    }
  }
  if (inRun === 0 || inRun * 2 < anchors) return;
  for (let from = first; from === first || (from >= first - 2 && isFree(clause, run, from)); from--) {
    for (let to = last + 1; to === last + 1 || (to <= last + 3 && isFree(clause, run, to - 1)); to++) {
      if (to - from <= LONGEST_TERM && canStart(source.roles, from) && canEnd(source.roles, to - 1))
        pairs.push({ source: { from, to }, target: term });
    }
  }
}

/** Every pair of an English term and a source term that the word links suggest. */
export function linkedCandidates(minedClause: CountedClause): RangePair[] {
  const runs = openRuns(minedClause.source.roles);
  const pairs: RangePair[] = [];
  for (const term of candidateTerms(minedClause.target, minedClause.repeats.target))
    for (const run of runs) addProjections(pairs, minedClause, run, term);
  return pairs;
}

const withChance = (minedClause: CountedClause, pair: RangePair): PhrasePair => ({
  source: pair.source,
  target: pair.target,
  chance: phraseChance(minedClause, pair),
});

/** The likeliest linked pairs that overlap neither each other nor those already `taken`. */
export function choosePhrasePairs(minedClause: CountedClause, taken: readonly RangePair[]): PhrasePair[] {
  const overlap = (a: RangePair, b: RangePair) => crosses(a.source, b.source) || crosses(a.target, b.target);
  const chosen: PhrasePair[] = [];
  const ranked = linkedCandidates(minedClause)
    .filter((pair) => !taken.some((other) => overlap(pair, other)))
    .map((pair) => withChance(minedClause, pair))
    .filter(({ chance }) => chance >= LEAST_CHANCE)
    .sort((a, b) => b.chance - a.chance);
  for (const pair of ranked) if (!chosen.some((other) => overlap(pair, other))) chosen.push(pair);
  return chosen;
}

/** The precision pass: the maximal repeated strings that nothing has explained are paired blindly. */
export function pairRepeatsBlindly(minedClause: CountedClause, taken: readonly RangePair[]): PhrasePair[] {
  const unexplained = (name: keyof RangePair) => {
    const { roles } = minedClause[name];
    const repeats = candidateTerms(minedClause[name], minedClause.repeats[name]).filter(
      (range) =>
        isMaximal(minedClause.repeats[name](range)!) &&
        roles[range.to - 1] === 'word' &&
        !taken.some((pair) => crosses(pair[name], range)),
    );
    const isInside = (range: TokenRange) =>
      repeats.some((other) => other !== range && encloses(other, range));
    const isKnown = (range: TokenRange) => minedClause.known.some((pair) => encloses(pair[name], range));
    return repeats.filter((range) => !isInside(range) && !isKnown(range));
  };
  const targets = unexplained('target');
  const sources = targets.length > 0 ? unexplained('source') : [];
  if (sources.length * targets.length > MOST_BLIND_PAIRS) return [];
  const isLinkedElsewhere = (pair: RangePair, name: keyof RangePair) => {
    const { stray, words } = agreement(minedClause, pair, name);
    return stray === words;
  };
  return sources
    .flatMap((source) => targets.map((target) => ({ source, target })))
    .filter((pair) => !isLinkedElsewhere(pair, 'source') && !isLinkedElsewhere(pair, 'target'))
    .map((pair) => withChance(minedClause, pair));
}

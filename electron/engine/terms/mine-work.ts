import type { MiningMethod } from '../../../shared/mining.ts';
import { languages, type SourceLanguage } from '../languages/index.ts';
import type { Lesson, Work } from '../text/lesson.ts';
import { leftoverPairs } from '../words/leftovers.ts';
import { type Sighting, foundTerm } from './sightings.ts';
import { isOutsideTerms, type TokenRange } from './grammar.ts';
import { joinKnownPairs, leastJoinChance } from './joins.ts';
import type { KnownTranslations } from './known-pairs.ts';
import type { ClauseHalf, RangePair } from './clause-half.ts';
import { crosses, encloses, isClauseSized, type MinedClause, readMinedClause } from './mined-clause.ts';
import { type CountedClause, phraseChance } from './phrase-score.ts';
import { canEnd, canStart, choosePhrasePairs, pairRepeatsBlindly, type PhrasePair } from './phrase-pairs.ts';
import { countRepeats, isMaximal } from './repeats.ts';
import { fractionalCount } from './scores.ts';
import { findSignPairs, type NamedPlace } from './sign-pairs.ts';

const LATIN_ONLY = /^[ -~]*$/;
const CHANCE_OF_LEFTOVERS = 0.15;
/** Leftovers among more than this are noise, and would fill the table. */
const MOST_LEFTOVER_PAIRS = 3;

const isNounPhrase = ({ roles }: ClauseHalf, { from, to }: TokenRange) =>
  canStart(roles, from) &&
  canEnd(roles, to - 1) &&
  roles[to - 1] === 'word' &&
  roles.slice(from, to).every((role) => role !== 'ambiguous' && !isOutsideTerms(role));

export const readMinedClauses = ({ lang, lessons }: Work, lexicon: KnownTranslations): MinedClause[] =>
  lessons.flatMap((lesson) =>
    lesson.clauses.map((clause) => readMinedClause(languages[lang], lexicon, lesson, clause)),
  );

export function withRepeats(minedClauses: readonly MinedClause[]): CountedClause[] {
  const sources = countRepeats(minedClauses.map(({ source }) => source));
  const targets = countRepeats(minedClauses.map(({ target }) => target));
  return minedClauses.map(({ lesson, clause, source, target, known }, i) => ({
    lesson,
    clause,
    source,
    target,
    known,
    repeats: { source: sources[i], target: targets[i] },
  }));
}

/** Gathers sightings, one for each pair in a sentence. */
class Findings {
  readonly #byLesson = new Map<Lesson, Map<string, Sighting>>();

  add(from: NamedPlace, to: NamedPlace, method: MiningMethod, chance: number, fraction: number): void {
    const { lesson } = from.minedClause;
    const [source, target] = [foundTerm(from, 'source'), foundTerm(to, 'target')];
    // S300 and GPS stay as they are.
    if (LATIN_ONLY.test(source.key)) return;
    let ofLesson = this.#byLesson.get(lesson);
    if (!ofLesson) this.#byLesson.set(lesson, (ofLesson = new Map<string, Sighting>()));
    const name = `${source.key}\t${target.key}`;
    const earlier = ofLesson.get(name);
    if (!earlier)
      return void ofLesson.set(name, { lesson, source, target, methods: [method], chance, fraction });
    if (!earlier.methods.includes(method)) earlier.methods.push(method);
    earlier.chance = Math.max(earlier.chance, chance);
    earlier.fraction = Math.max(earlier.fraction, fraction);
  }

  all = () => [...this.#byLesson.values()].flatMap((ofLesson) => [...ofLesson.values()]);
}

/** 第一電極 without its ordinal; undefined where it has none. */
function withoutOrdinal({ roles }: ClauseHalf, { from, to }: TokenRange): TokenRange | undefined {
  if (roles[from] !== 'ordinal') return undefined;
  do from++;
  while (roles[from] === 'hyphen');
  return from < to ? { from, to } : undefined;
}

/** Gives the pairs that the signs have explained, for each clause. */
function mineSigns(
  minedClauses: readonly MinedClause[],
  sightings: Findings,
): Map<MinedClause, PhrasePair[]> {
  const named = new Map<MinedClause, PhrasePair[]>(minedClauses.map((minedClause) => [minedClause, []]));
  for (const { chance, places } of findSignPairs(minedClauses)) {
    for (const { source, target } of places) {
      sightings.add(source, target, 'signs', chance, 1);
      const from = withoutOrdinal(source.minedClause.source, source.range);
      const to = withoutOrdinal(target.minedClause.target, target.range);
      if (from && to)
        sightings.add(
          { minedClause: source.minedClause, range: from },
          { minedClause: target.minedClause, range: to },
          'signs',
          chance,
          1,
        );
      if (source.minedClause === target.minedClause)
        named
          .get(source.minedClause)!
          .push({ source: from ?? source.range, target: to ?? target.range, chance });
    }
  }
  return named;
}

function findLeftovers(language: SourceLanguage, { source, target, clause }: MinedClause) {
  const isLeftOver = ({ roles, links }: ClauseHalf) =>
    roles.some((role, i) => role === 'word' && links[i].length === 0);
  if (!isLeftOver(source) || !isLeftOver(target)) return [];
  const pairs = leftoverPairs(clause, (key) => language.isStopWord(key));
  if (pairs.length > MOST_LEFTOVER_PAIRS) return [];
  return pairs.flatMap(({ source: word, target: words, score }) => {
    const [i, j] = [source.tokens.indexOf(word), target.tokens.indexOf(words[0])];
    const roles = [source.roles[i], ...target.roles.slice(j, j + words.length)];
    if (roles.some((role) => role !== 'word')) return [];
    return [{ source: { from: i, to: i + 1 }, target: { from: j, to: j + words.length }, score }];
  });
}

function minePassage(
  language: SourceLanguage,
  minedClause: CountedClause,
  named: readonly PhrasePair[],
  sightings: Findings,
) {
  const linked = choosePhrasePairs(minedClause, named);
  const explained = [...named, ...linked];
  const blind = pairRepeatsBlindly(minedClause, explained);
  const terms = (name: keyof RangePair) =>
    new Set([...explained, ...blind].map((pair) => pair[name].from)).size;
  const share = fractionalCount(terms('source'), terms('target'));
  const add = ({ source, target }: RangePair, method: MiningMethod, chance: number, fraction = share) =>
    sightings.add({ minedClause, range: source }, { minedClause, range: target }, method, chance, fraction);
  const isKnown = (pair: RangePair) =>
    minedClause.known.some(
      ({ source, target, isJoin }) =>
        !isJoin && encloses(source, pair.source) && encloses(target, pair.target),
    );
  const isRepeated = (pair: RangePair, name: keyof RangePair) => {
    const repeat = minedClause.repeats[name](pair[name]);
    return repeat !== undefined && isMaximal(repeat);
  };

  for (const pair of linked) add(pair, 'phrases', pair.chance);
  for (const pair of [...explained, ...blind])
    if (isRepeated(pair, 'source') && isRepeated(pair, 'target') && !isKnown(pair))
      add(pair, 'repeats', pair.chance);
  for (const join of joinKnownPairs(minedClause)) {
    if (!isNounPhrase(minedClause.target, join.target) || isKnown(join)) continue;
    add(join, 'joins', Math.max(phraseChance(minedClause, join), leastJoinChance(minedClause, join)));
  }
  for (const pair of findLeftovers(language, minedClause)) {
    const isSplinter = explained.some(
      ({ source, target }) => crosses(source, pair.source) !== crosses(target, pair.target),
    );
    if (!isSplinter) add(pair, 'leftovers', CHANCE_OF_LEFTOVERS, pair.score);
  }
}

/** The term pairs of one patent or document, by every method. */
export function mineWork(work: Work, lexicon: KnownTranslations): Sighting[] {
  const minedClauses = withRepeats(readMinedClauses(work, lexicon));
  const sightings = new Findings();
  const named = mineSigns(minedClauses, sightings);
  for (const minedClause of minedClauses.filter(({ clause }) => isClauseSized(clause)))
    minePassage(languages[work.lang], minedClause, named.get(minedClause)!, sightings);
  return sightings.all();
}

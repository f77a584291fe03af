import type { MiningMethod } from '../../../shared/mining.ts';
import { languages, type SourceLanguage } from '../text/language.ts';
import type { Lesson, Work } from '../text/lesson.ts';
import { leftoverPairs } from '../words/leftovers.ts';
import { type Finding, foundTerm } from './findings.ts';
import { isOutsideTerms, type TokenRange } from './grammar.ts';
import { joinKnownPairs } from './joins.ts';
import type { Lexicon } from './known-pairs.ts';
import {
  crosses,
  encloses,
  isClauseSized,
  type Passage,
  type RangePair,
  readPassage,
  type Side,
} from './passage.ts';
import { type CountedPassage, phraseChance } from './phrase-model.ts';
import { canEnd, canStart, choosePhrasePairs, pairRepeatsBlindly, type PhrasePair } from './phrase-pairs.ts';
import { countRepeats, isMaximal } from './repeats.ts';
import { fractionalCount } from './scores.ts';
import { findSignPairs, type NamedPlace } from './sign-pairs.ts';

/** The chance of a join inside a longer term, where its boundaries say nothing. */
const INNER_JOIN = { withHead: 0.5, withoutHead: 0.3 };
const LATIN_ONLY = /^[ -~]*$/;
const CHANCE_OF_LEFTOVERS = 0.15;
/** Leftovers among more than this are noise, and would fill the table. */
const MOST_LEFTOVER_PAIRS = 3;

const isNounPhrase = ({ roles }: Side, { from, to }: TokenRange) =>
  canStart(roles, from) &&
  canEnd(roles, to - 1) &&
  roles[to - 1] === 'word' &&
  roles.slice(from, to).every((role) => role !== 'ambiguous' && !isOutsideTerms(role));

export const readPassages = ({ lang, lessons }: Work, lexicon: Lexicon): Passage[] =>
  lessons.flatMap((lesson) =>
    lesson.clauses.map((clause) => readPassage(languages[lang], lexicon, lesson, clause)),
  );

function withRepeats(passages: readonly Passage[]): CountedPassage[] {
  const sources = countRepeats(passages.map(({ source }) => source));
  const targets = countRepeats(passages.map(({ target }) => target));
  return passages.map((passage, i) => ({ ...passage, repeats: { source: sources[i], target: targets[i] } }));
}

/** Gathers findings, one for each pair in a sentence. */
class Findings {
  readonly #byLesson = new Map<Lesson, Map<string, Finding>>();

  add(from: NamedPlace, to: NamedPlace, method: MiningMethod, chance: number, fraction: number): void {
    const { lesson } = from.passage;
    const [source, target] = [foundTerm(from, 'source'), foundTerm(to, 'target')];
    // S300 and GPS stay as they are.
    if (LATIN_ONLY.test(source.key)) return;
    let ofLesson = this.#byLesson.get(lesson);
    if (!ofLesson) this.#byLesson.set(lesson, (ofLesson = new Map<string, Finding>()));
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
function withoutOrdinal({ roles }: Side, { from, to }: TokenRange): TokenRange | undefined {
  if (roles[from] !== 'ordinal') return undefined;
  do from++;
  while (roles[from] === 'hyphen');
  return from < to ? { from, to } : undefined;
}

/** Gives the pairs that the signs have explained, for each passage. */
function mineSigns(passages: readonly Passage[], findings: Findings): Map<Passage, PhrasePair[]> {
  const named = new Map<Passage, PhrasePair[]>(passages.map((passage) => [passage, []]));
  for (const { chance, places } of findSignPairs(passages)) {
    for (const { source, target } of places) {
      findings.add(source, target, 'signs', chance, 1);
      const from = withoutOrdinal(source.passage.source, source.range);
      const to = withoutOrdinal(target.passage.target, target.range);
      if (from && to) findings.add({ ...source, range: from }, { ...target, range: to }, 'signs', chance, 1);
      if (source.passage === target.passage)
        named.get(source.passage)!.push({ source: from ?? source.range, target: to ?? target.range, chance });
    }
  }
  return named;
}

function findLeftovers(language: SourceLanguage, { source, target, clause }: Passage) {
  const isLeftOver = ({ roles, links }: Side) =>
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
  passage: CountedPassage,
  named: readonly PhrasePair[],
  findings: Findings,
) {
  const linked = choosePhrasePairs(passage, named);
  const explained = [...named, ...linked];
  const blind = pairRepeatsBlindly(passage, explained);
  const terms = (name: keyof RangePair) =>
    new Set([...explained, ...blind].map((pair) => pair[name].from)).size;
  const share = fractionalCount(terms('source'), terms('target'));
  const add = ({ source, target }: RangePair, method: MiningMethod, chance: number, fraction = share) =>
    findings.add({ passage, range: source }, { passage, range: target }, method, chance, fraction);
  const isKnown = (pair: RangePair) =>
    passage.known.some(
      ({ source, target, isJoin }) =>
        !isJoin && encloses(source, pair.source) && encloses(target, pair.target),
    );
  const isRepeated = (pair: RangePair, name: keyof RangePair) => {
    const repeat = passage.repeats[name](pair[name]);
    return repeat !== undefined && isMaximal(repeat);
  };

  for (const pair of linked) add(pair, 'phrases', pair.chance);
  for (const pair of [...explained, ...blind])
    if (isRepeated(pair, 'source') && isRepeated(pair, 'target') && !isKnown(pair))
      add(pair, 'repeats', pair.chance);
  for (const join of joinKnownPairs(passage)) {
    if (!isNounPhrase(passage.target, join.target) || isKnown(join)) continue;
    const outer = explained.find(
      ({ source, target }) => encloses(source, join.source) && encloses(target, join.target),
    );
    const least = !outer
      ? 0
      : outer.target.to === join.target.to
        ? INNER_JOIN.withHead
        : INNER_JOIN.withoutHead;
    add(join, 'joins', Math.max(phraseChance(passage, join), least));
  }
  for (const pair of findLeftovers(language, passage)) {
    const isSplinter = explained.some(
      ({ source, target }) => crosses(source, pair.source) !== crosses(target, pair.target),
    );
    if (!isSplinter) add(pair, 'leftovers', CHANCE_OF_LEFTOVERS, pair.score);
  }
}

/** The term pairs of one patent or document, by every method. */
export function mineWork(work: Work, lexicon: Lexicon): Finding[] {
  const passages = withRepeats(readPassages(work, lexicon));
  const findings = new Findings();
  const named = mineSigns(passages, findings);
  for (const passage of passages.filter(({ clause }) => isClauseSized(clause)))
    minePassage(languages[work.lang], passage, named.get(passage)!, findings);
  return findings.all();
}

// The methods of Bai, Chen and Chang. All that they need is known of one source word, so each word is linked alone.
import type { Sense, SenseMethod, SenseRules, WordNet } from '../../../shared/senses.ts';
import { contentWords } from '../compounds/compound.ts';
import { english } from '../languages/en/index.ts';
import { isUnder, sensesOf } from './hierarchy.ts';
import { areOneWord, plausibility } from './plausibility.ts';

export interface Translation {
  target: string;
  /** The English of the compounds in which it is a part. */
  compounds?: () => readonly string[];
  accepted?: readonly string[];
  rejected?: readonly string[];
}

export interface SenseLink {
  synset: string;
  method: SenseMethod;
}

interface Candidate extends Translation {
  /** The accepted ones, or else all but the rejected. */
  senses: Sense[];
  link?: SenseLink;
}

/** Where only some translations share a sense, it must be more plausible than any other by this much (set by judgement). */
const LEAD_OF_A_MAJORITY = 0.8;
/** And by this much more for each translation, since among many some agree by accident. */
const LEAD_A_TRANSLATION = 0.05;

const has = ({ senses }: Candidate, id: string) => senses.some(({ synset }) => synset === id);

/** Method 1: a sense of a part is a hypernym of a sense of its compound, which settles either. Votes by sense. */
export function hypernymVotes(
  wordNet: WordNet,
  { target, senses, compounds }: Candidate,
  farthest?: number,
): number[] {
  const words = contentWords(target);
  const ofParts = words.length > 1 ? words.flatMap(({ key }) => wordNet.senses(key)) : [];
  const ofCompounds = [...new Set(compounds?.())].map((compound) => sensesOf(wordNet, compound));
  return senses.map(
    ({ synset }) =>
      Number(ofParts.some((part) => isUnder(wordNet, synset, part.synset, farthest))) +
      ofCompounds.filter((whole) => whole.some((sense) => isUnder(wordNet, sense.synset, synset, farthest)))
        .length,
  );
}

/** Method 2: the senses at or under a synset of one translation, where every translation has such a sense. */
function intersection(
  wordNet: WordNet,
  all: readonly Candidate[],
  farthest?: number,
): (synset: string) => boolean {
  const isWithin = (synset: string, top: string) => synset === top || isUnder(wordNet, synset, top, farthest);
  const tops = all.length < 2 ? [] : all.flatMap(({ senses }) => senses.map(({ synset }) => synset));
  const shared = tops.filter((top) => all.every((candidate) => has(candidate, top)));
  if (shared.length > 0) return (synset) => shared.includes(synset);
  const above = tops.filter((top) =>
    all.every(({ senses }) => senses.some(({ synset }) => isWithin(synset, top))),
  );
  return (synset) => above.some((top) => isWithin(synset, top));
}

/** Method 3: the one synset that the word has so far. What the lexicographer accepted outweighs what was found. */
function onlySynset(all: readonly Candidate[]): string | undefined {
  const accepted = new Set(all.flatMap((candidate) => candidate.accepted ?? []));
  const synsets = accepted.size > 0 ? accepted : new Set(all.flatMap(({ link }) => link?.synset ?? []));
  return synsets.size === 1 ? [...synsets][0] : undefined;
}

function toCandidates(wordNet: WordNet, translation: Translation): Candidate[] {
  const { target, accepted = [], rejected = [] } = translation;
  const all = sensesOf(wordNet, target);
  const senses = all.filter(({ synset }) =>
    accepted.length > 0 ? accepted.includes(synset) : !rejected.includes(synset),
  );
  const link = all.length === 1 ? { synset: all[0].synset, method: 'single-sense' as const } : undefined;
  return senses.length > 0 ? [{ ...translation, senses, link }] : [];
}

const isOpen = ({ link, accepted }: Candidate) => !link && !accepted?.length;

/** The three methods with no veto and no limit on hypernyms. Of several senses that one allows, the first is taken. */
function disambiguateAsPrinted(wordNet: WordNet, all: Candidate[]): void {
  function apply(method: SenseMethod, choose: (candidate: Candidate) => Sense | undefined): void {
    for (const candidate of all.filter(isOpen)) {
      const sense = choose(candidate);
      if (sense) candidate.link = { synset: sense.synset, method };
    }
  }
  apply('hypernym', (candidate) => {
    const votes = hypernymVotes(wordNet, candidate, Infinity);
    return candidate.senses[votes.indexOf(Math.max(1, ...votes))];
  });
  const agrees = intersection(wordNet, all, Infinity);
  apply('intersection', ({ senses }) => senses.find(({ synset }) => agrees(synset)));
  const only = onlySynset(all);
  apply('unambiguous-source', ({ senses }) => senses.find(({ synset }) => synset === only));
}

/** Applies the methods in turn to the ambiguous ones of `own`. An answer is dropped when another sense is more plausible. */
function disambiguate(wordNet: WordNet, own: Candidate[], all: Candidate[]): void {
  const open = own.filter(isOpen).map((candidate) => {
    const votes = hypernymVotes(wordNet, candidate);
    const others = all.filter((other) => !areOneWord(other, candidate));
    const scores = plausibility(wordNet, candidate, votes, others);
    const ranked = candidate.senses
      .map(({ synset }, i) => ({ synset, votes: votes[i], score: scores[i] }))
      .sort((a, b) => b.score - a.score);
    return { candidate, others, ranked };
  });

  type Open = (typeof open)[number];
  function apply(
    method: SenseMethod,
    supports: (sense: Open['ranked'][number], of: Open) => boolean,
    lead = 0,
  ) {
    for (const item of open.filter(({ candidate }) => !candidate.link)) {
      const found = item.ranked.find((sense) => supports(sense, item));
      const rival = item.ranked.find((sense) => sense !== found);
      if (found && found.score - lead >= (rival?.score ?? -Infinity))
        item.candidate.link = { synset: found.synset, method };
    }
  }
  function applyMethod3(lead?: number): void {
    const only = onlySynset(all);
    apply('unambiguous-source', ({ synset }) => synset === only, lead);
  }

  if (own.some(({ accepted }) => accepted?.length)) applyMethod3(-Infinity);
  apply('hypernym', ({ votes }) => votes > 0);
  const agrees = intersection(wordNet, own.every((other) => areOneWord(other, own[0])) ? [] : own);
  apply('intersection', ({ synset }) => agrees(synset));
  applyMethod3();
  // The translations of a word with several meanings never all agree, but some do.
  apply(
    'majority',
    ({ synset }, { others }) => others.some((other) => has(other, synset)),
    LEAD_OF_A_MAJORITY + LEAD_A_TRANSLATION * all.length,
  );
}

/**
 * A sense for each translation of one source word that has no accepted one, where a method finds it. A general
 * dictionary's `glosses` for the word count as further translations, but get no links; the paper has none.
 */
export function linkSenses(
  wordNet: WordNet,
  translations: readonly Translation[],
  glosses: readonly string[] = [],
  rules: SenseRules = 'checked',
): (SenseLink | undefined)[] {
  const candidates = translations.map((translation) => toCandidates(wordNet, translation));
  const own = candidates.flat();
  if (rules === 'paper') disambiguateAsPrinted(wordNet, own);
  else if (own.some(({ link }) => !link)) {
    const keys = new Set(own.map(({ target }) => english.key(target)));
    const further = glosses.filter((gloss) => !keys.has(english.key(gloss)));
    disambiguate(wordNet, own, [...own, ...further.flatMap((target) => toCandidates(wordNet, { target }))]);
  }
  return candidates.map(([candidate]) => (candidate?.accepted?.length ? undefined : candidate?.link));
}

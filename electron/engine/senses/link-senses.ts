// The methods of Bai, Chen and Chang. All that they need is known of one source word, so each word is linked alone.
import type { SenseMethod, WordNet } from '../../../shared/senses.ts';
import { contentWords } from '../compounds/compound.ts';
import { english } from '../text/english.ts';
import { ancestorsOf, sensesOf } from './hierarchy.ts';

export interface Translation {
  target: string;
  /** The English of the compounds in which it is a part. */
  compounds?: () => readonly string[];
  accepted?: readonly string[];
  rejected?: readonly string[];
}

export interface SenseLink {
  target: string;
  synset: string;
  method: SenseMethod;
}

interface Candidate extends Translation {
  /** Commonest first, less the rejected ones. */
  senses: string[];
  link?: Omit<SenseLink, 'target'>;
}

/** Further up, nearly everything is a "device" or an "activity". */
const FARTHEST_HYPERNYM = 3;

const isUnder = (wordNet: WordNet, id: string, above: string) =>
  (ancestorsOf(wordNet, id).get(above) ?? Infinity) <= FARTHEST_HYPERNYM;

/** The first of those with the highest score above zero. */
function best<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  const top = Math.max(0, ...scores);
  return top > 0 ? items[scores.indexOf(top)] : undefined;
}

/** Method 1: a sense of a part is a hypernym of a sense of its compound. That settles either. */
function byHypernym(wordNet: WordNet, { target, senses, compounds }: Candidate): string | undefined {
  const words = contentWords(target);
  const ofParts = words.length > 1 ? words.flatMap(({ key }) => wordNet.senses(key)) : [];
  const ofCompounds = (compounds?.() ?? []).map((compound) => sensesOf(wordNet, compound));
  return best(
    senses,
    (sense) =>
      Number(ofParts.some((part) => isUnder(wordNet, sense, part))) +
      ofCompounds.filter((ids) => ids.some((id) => isUnder(wordNet, id, sense))).length,
  );
}

/** Method 2: all the translations share a synset, or fall under a synset of one. Gives a sense for each. */
function byIntersection(wordNet: WordNet, all: readonly Candidate[]): string[] | undefined {
  if (all.length < 2) return undefined;
  const shared = all[0].senses.find((id) => all.every(({ senses }) => senses.includes(id)));
  if (shared) return all.map(() => shared);
  for (const top of all.flatMap(({ senses }) => senses)) {
    const under = ({ senses }: Candidate) =>
      senses.includes(top) ? top : senses.find((id) => isUnder(wordNet, id, top));
    if (all.every(under)) return all.map((candidate) => under(candidate)!);
  }
  return undefined;
}

/** Method 2 for a word with several meanings, whose translations never all agree: the synset that most share. */
const byMajority = (candidate: Candidate, all: readonly Candidate[]) =>
  best(candidate.senses, (id) => all.filter((other) => other !== candidate && other.senses.includes(id)).length);

/** Method 3: the one synset that the word has so far. What the lexicographer accepted outweighs what was found. */
function onlySynset(all: readonly Candidate[]): string | undefined {
  const accepted = new Set(all.flatMap((candidate) => candidate.accepted ?? []));
  const synsets = accepted.size > 0 ? accepted : new Set(all.flatMap(({ link }) => link?.synset ?? []));
  return synsets.size === 1 ? [...synsets][0] : undefined;
}

/**
 * A sense for each translation of one source word that has no accepted one, where a method finds it. A general
 * dictionary's `glosses` for the word count as further translations, but get no links.
 */
export function linkSenses(
  wordNet: WordNet,
  translations: readonly Translation[],
  glosses: readonly string[] = [],
): SenseLink[] {
  const toCandidates = (translation: Translation): Candidate[] => {
    const all = sensesOf(wordNet, translation.target);
    const senses = translation.accepted?.length
      ? [...translation.accepted]
      : all.filter((id) => !translation.rejected?.includes(id));
    const link = all.length === 1 ? { synset: all[0], method: 'single-sense' as const } : undefined;
    return senses.length > 0 ? [{ ...translation, senses, link }] : [];
  };
  const own = translations.flatMap(toCandidates);
  if (own.length === 0) return [];
  const keys = new Set(own.map(({ target }) => english.key(target)));
  const others = glosses.filter((gloss) => !keys.has(english.key(gloss)));
  const all = [...own, ...others.flatMap((target) => toCandidates({ target }))];

  function apply(method: SenseMethod, find: (candidate: Candidate, i: number) => string | undefined): void {
    own.forEach((candidate, i) => {
      const synset = candidate.link ? undefined : find(candidate, i);
      if (synset && candidate.senses.includes(synset)) candidate.link = { synset, method };
    });
  }
  apply('hypernym', (candidate) => byHypernym(wordNet, candidate));
  if (own.some(({ accepted }) => accepted?.length)) apply('unambiguous-source', () => onlySynset(all));
  const agreed = byIntersection(wordNet, all) ?? byIntersection(wordNet, own);
  apply('intersection', (_, i) => agreed?.[i]);
  const only = onlySynset(all);
  apply('unambiguous-source', () => only);
  apply('intersection', (candidate) => byMajority(candidate, all));
  return own.flatMap(({ target, link, accepted }) => (link && !accepted?.length ? [{ target, ...link }] : []));
}

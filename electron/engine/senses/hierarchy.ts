import type { Sense, WordNet } from '../../../shared/senses.ts';
import { english } from '../languages/en/index.ts';

/** The senses of a term as it is written, with spaces or hyphens, and of its singular. */
export function sensesOf(wordNet: WordNet, term: string): Sense[] {
  const [written, key] = [english.fold(term).text.trim(), english.key(term)];
  const lemmas = new Set([written, written.replaceAll('-', ' '), key, key.replaceAll(' ', '-')]);
  const senses = [...lemmas].flatMap((lemma) => wordNet.senses(lemma));
  return senses.filter((sense, i) => senses.findIndex(({ synset }) => synset === sense.synset) === i);
}

const ancestries = new WeakMap<WordNet, Map<string, Map<string, number>>>();

/** Every synset above this one, with the number of steps up to it. */
function ancestorsOf(wordNet: WordNet, id: string): ReadonlyMap<string, number> {
  const known = ancestries.get(wordNet) ?? new Map<string, Map<string, number>>();
  ancestries.set(wordNet, known);
  let steps = known.get(id);
  if (!steps) {
    known.set(id, (steps = new Map(wordNet.synset(id).hypernyms.map((above) => [above, 1]))));
    // A map's iterator also visits what is added on the way, which makes this a breadth-first search.
    for (const [ancestor, distance] of steps) {
      for (const above of wordNet.synset(ancestor).hypernyms)
        if (!steps.has(above)) steps.set(above, distance + 1);
    }
  }
  return steps;
}

/** Further up, nearly everything is a "device" or an "activity". */
const FARTHEST_HYPERNYM = 3;

export function isUnder(wordNet: WordNet, id: string, above: string, farthest = FARTHEST_HYPERNYM): boolean {
  const steps = ancestorsOf(wordNet, id).get(above);
  return steps !== undefined && steps <= farthest;
}

/** The first word of each synset on the way up. */
export function hypernymChain(wordNet: WordNet, id: string, length: number): string[] {
  const [above] = wordNet.synset(id).hypernyms;
  return above && length > 0
    ? [wordNet.synset(above).words[0], ...hypernymChain(wordNet, above, length - 1)]
    : [];
}

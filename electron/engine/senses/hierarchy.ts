import type { WordNet } from '../../../shared/senses.ts';
import { english } from '../text/english.ts';

/** The senses of a term as it is written, or else with other hyphens and spaces, or else in the singular. */
export function sensesOf(wordNet: WordNet, term: string): string[] {
  const written = english.fold(term).text.trim();
  const key = english.key(term);
  const senses = [written, written.replaceAll('-', ' '), key, key.replaceAll(' ', '-'), key.replaceAll(' ', '')];
  const found = new Set<string>();
  for (const lemma of new Set(senses)) {
    for (const id of wordNet.senses(lemma)) found.add(id);
    // A plural has its singular's senses beside its own: "glasses".
    if (found.size > 0 && (lemma === key || written.replaceAll('-', ' ') === key)) break;
  }
  return [...found];
}

const ancestries = new WeakMap<WordNet, Map<string, Map<string, number>>>();

/** Every synset above this one, with the number of steps up to it. */
export function ancestorsOf(wordNet: WordNet, id: string): ReadonlyMap<string, number> {
  const known = ancestries.get(wordNet) ?? new Map<string, Map<string, number>>();
  ancestries.set(wordNet, known);
  let steps = known.get(id);
  if (!steps) {
    known.set(id, (steps = new Map(wordNet.synset(id).hypernyms.map((above) => [above, 1]))));
    // A map's iterator also visits what is added on the way, which makes this a breadth-first search.
    for (const [ancestor, distance] of steps) {
      for (const above of wordNet.synset(ancestor).hypernyms) if (!steps.has(above)) steps.set(above, distance + 1);
    }
  }
  return steps;
}

/** The first word of each synset on the way up. */
export function hypernymChain(wordNet: WordNet, id: string, length: number): string[] {
  const [above] = wordNet.synset(id).hypernyms;
  return above && length > 0 ? [wordNet.synset(above).words[0], ...hypernymChain(wordNet, above, length - 1)] : [];
}

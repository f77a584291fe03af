import type { Sense, WordNet } from '../../../shared/senses.ts';
import { stemOf } from '../compounds/glosses.ts';
import { english } from '../languages/en/index.ts';
import { isUnder } from './hierarchy.ts';

interface Meanings {
  target: string;
  senses: readonly Sense[];
}

/** How much a technical term leans to each of WordNet's topics, by file number. Verbs are the files from 29 to 43. */
const TOPICS: Record<number, number | undefined> = {
  0: 0.3, // adjectives
  1: 0.6, // adjectives of relation
  2: -0.7, // adverbs
  4: 0.1, // acts
  5: -0.5, // animals
  6: 1.2, // artifacts
  7: 0.4, // attributes
  12: -1.5, // feelings
  13: 0.3, // foods
  14: -0.4, // groups
  15: 0.2, // places
  17: 0.4, // natural objects
  18: -1.2, // people
  19: 1.2, // phenomena
  20: -0.5, // plants
  21: -0.7, // possessions
  22: 0.8, // processes
  23: 0.3, // quantities
  25: 0.7, // shapes
  26: 0.1, // states
  27: 1.2, // substances
  28: -0.1, // times
};
const VERB = -1.3;
/** These and the topics' leanings are set by judgement, from reading links: there is no labelled set to fit them to. */
const WEIGHTS = {
  uses: 0.5,
  number: -0.55,
  science: 0.8,
  hypernym: 1.2,
  synonym: 1.2,
  relative: 0.6,
  inGloss: 0.7,
};
const SCIENCE =
  /^\((?:physics|chemistry|computer science|electr|mathematics|geometry|geology|biolog|biochem|mechanics|optics)/;

export const contentStems = (text: string) =>
  (text.toLowerCase().match(/[a-z]+/g) ?? []).filter((word) => !english.isStopWord(word)).map(stemOf);

/** "Roll" and "roller" share senses because they are one word, which says nothing of the source. */
export const areOneWord = (a: Meanings, b: Meanings) =>
  contentStems(a.target).join('') === contentStems(b.target).join('');

/**
 * How plausible each sense of a translation is, on a logarithmic scale: by how common and how technical it is, by the
 * `votes` of its compounds, and by the source word's other translations. It chooses where a method allows several
 * senses, and holds a method back where its answer is an accident.
 */
export function plausibility(
  wordNet: WordNet,
  own: Meanings,
  votes: readonly number[],
  others: readonly Meanings[],
): number[] {
  const witnesses = others.map(({ target, senses }) => ({ senses, stems: contentStems(target) }));
  return own.senses.map(({ synset, topic, uses, number }, i) => {
    const { gloss } = wordNet.synset(synset);
    const defining = new Set(contentStems(gloss.split('"')[0]));
    const testimony = witnesses.map(({ senses, stems }) => {
      const isRelative = (other: Sense) =>
        isUnder(wordNet, synset, other.synset) || isUnder(wordNet, other.synset, synset);
      const synonym = senses.some((other) => other.synset === synset);
      const inGloss = stems.length > 0 && stems.every((stem) => defining.has(stem));
      // A word with few senses is a better witness than one that can mean anything.
      const kinship = synonym
        ? WEIGHTS.synonym * (1 + 0.4 / senses.length)
        : WEIGHTS.relative * Number(senses.some(isRelative));
      return kinship + WEIGHTS.inGloss * Number(inGloss);
    });
    return (
      (synset.endsWith('v') ? VERB : (TOPICS[topic] ?? 0)) +
      WEIGHTS.uses * Math.log1p(uses) +
      WEIGHTS.number * Math.log(number) +
      WEIGHTS.science * Number(SCIENCE.test(gloss)) +
      WEIGHTS.hypernym * Math.log2(1 + votes[i]) +
      Math.hypot(...testimony)
    );
  });
}

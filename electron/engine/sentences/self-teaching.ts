import type { Bead } from './bead.ts';
import { type TextHabits, usualHabits } from './bead-model.ts';
import { type Bitext, reverseLinks, type BitextHalf } from './bitext.ts';
import type { AlignerDictionary } from './aligner-dictionary.ts';

// What the sure beads of a first alignment teach about a text, for a second one.

const wordsIn = ({ segments }: BitextHalf, indexes: readonly number[]) =>
  new Set(indexes.flatMap((i) => segments[i].words));

const FEWEST_MEETINGS = 3;
const LEAST_DICE = 0.4;

/** Links each source word to the English that keeps turning up with it and that no known pair accounts for. */
export function withLearnedPairs(bitext: Bitext, lexicon: AlignerDictionary, beads: readonly Bead[]): Bitext {
  const { source, target, links } = bitext;
  const beadsWith = source.keys.map((): number[] => []);
  const frequencies = new Int32Array(target.keys.length);
  const leftovers = beads.map((bead, n) => {
    const left = wordsIn(target, bead.target);
    for (const word of wordsIn(source, bead.source)) {
      beadsWith[word].push(n);
      for (const linked of links[word]) left.delete(linked);
    }
    for (const word of left) frequencies[word]++;
    return [...left].filter((word) => target.kinds[word] === 'word');
  });
  const meetings = new Int32Array(target.keys.length);
  const learned = beadsWith.map((found, word) => {
    if (found.length < FEWEST_MEETINGS || source.kinds[word] === 'stop') return links[word];
    const met: number[] = [];
    for (const n of found) for (const other of leftovers[n]) if (meetings[other]++ === 0) met.push(other);
    const partners = met.filter(
      (other) =>
        meetings[other] >= FEWEST_MEETINGS &&
        2 * meetings[other] >= LEAST_DICE * (found.length + frequencies[other]) &&
        !lexicon.barred(source.keys[word]).includes(target.keys[other]),
    );
    for (const other of met) meetings[other] = 0;
    return [...links[word], ...partners];
  });
  return { source, target, links: learned };
}

/** What is usual counts as this many observations. */
const PRIOR_WEIGHT = 6;
const MOST_RELIABLE = 0.95;

/** How often each word's translation was in its bead, counting only the times that a far-off bead lacks it. */
function reliabilities(
  side: BitextHalf,
  own: Set<number>[],
  facing: Set<number>[],
  links: number[][],
  usual: readonly number[],
) {
  // A paragraph number occurs once, so they are judged together: all of them may have drifted.
  const paragraphs = side.kinds.indexOf('paragraph');
  const tallyOf = (word: number) => (side.kinds[word] === 'paragraph' ? paragraphs : word);
  const [seen, found] = [new Float64Array(usual.length), new Float64Array(usual.length)];
  own.forEach((words, n) => {
    const elsewhere = facing[(n + (own.length >> 1)) % own.length];
    for (const word of words) {
      if (links[word].length === 0 || links[word].some((other) => elsewhere.has(other))) continue;
      seen[tallyOf(word)]++;
      if (links[word].some((other) => facing[n].has(other))) found[tallyOf(word)]++;
    }
  });
  return usual.map((prior, word) =>
    Math.min(
      MOST_RELIABLE,
      (found[tallyOf(word)] + PRIOR_WEIGHT * prior) / (seen[tallyOf(word)] + PRIOR_WEIGHT),
    ),
  );
}

export function learnHabits(bitext: Bitext, beads: readonly Bead[]): TextHabits {
  const { source, target, links } = bitext;
  const usual = usualHabits(bitext);
  const sourceWords = beads.map((bead) => wordsIn(source, bead.source));
  const targetWords = beads.map((bead) => wordsIn(target, bead.target));
  const lengthOf = (side: 'source' | 'target') =>
    beads.flatMap((bead) => bead[side]).reduce((sum, i) => sum + bitext[side].segments[i].length, 0);
  return {
    lengthRatio: lengthOf('target') / lengthOf('source'),
    sourceReliabilities: reliabilities(source, sourceWords, targetWords, links, usual.sourceReliabilities),
    targetReliabilities: reliabilities(
      target,
      targetWords,
      sourceWords,
      reverseLinks(bitext),
      usual.targetReliabilities,
    ),
  };
}

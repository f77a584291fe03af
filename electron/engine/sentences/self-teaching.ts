import type { Bead } from './bead.ts';
import { type TextHabits, usualHabits } from './bead-model.ts';
import { type Bitext, reverseLinks } from './bitext.ts';
import type { AlignerDictionary } from './aligner-dictionary.ts';
import { WordSet } from './word-set.ts';

// What the sure beads of a first alignment teach about a text, for a second one.

const FEWEST_MEETINGS = 3;
const LEAST_DICE = 0.4;

/** Links each source word to the English that keeps turning up with it and that no known pair accounts for. */
export function withLearnedPairs(bitext: Bitext, lexicon: AlignerDictionary, beads: readonly Bead[]): Bitext {
  const { source, target, links } = bitext;
  const beadsWith = source.keys.map((): number[] => []);
  const frequencies = new Int32Array(target.keys.length);
  const [sources, targets, explained] = [new WordSet(source), new WordSet(target), new WordSet(target)];
  const leftovers = beads.map((bead, n) => {
    explained.clear();
    for (const word of sources.fill(bead.source).words) {
      beadsWith[word].push(n);
      explained.add(links[word]);
    }
    const left = targets.fill(bead.target).words.filter((word) => !explained.has(word));
    for (const word of left) frequencies[word]++;
    return left.filter((word) => target.kinds[word] === 'word');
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
  bitext: Bitext,
  beads: readonly Bead[],
  name: 'source' | 'target',
  usual: readonly number[],
) {
  const otherName = name === 'source' ? 'target' : 'source';
  const [side, other] = [bitext[name], bitext[otherName]];
  const links = name === 'source' ? bitext.links : reverseLinks(bitext);
  // A paragraph number occurs once, so they are judged together: all of them may have drifted.
  const paragraphs = side.kinds.indexOf('paragraph');
  const tallyOf = (word: number) => (side.kinds[word] === 'paragraph' ? paragraphs : word);
  const [seen, found] = [new Float64Array(usual.length), new Float64Array(usual.length)];
  const [own, facing, elsewhere] = [new WordSet(side), new WordSet(other), new WordSet(other)];
  beads.forEach((bead, n) => {
    facing.fill(bead[otherName]);
    elsewhere.fill(beads[(n + (beads.length >> 1)) % beads.length][otherName]);
    for (const word of own.fill(bead[name]).words) {
      if (links[word].length === 0 || elsewhere.hasAny(links[word])) continue;
      seen[tallyOf(word)]++;
      if (facing.hasAny(links[word])) found[tallyOf(word)]++;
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
  const usual = usualHabits(bitext);
  const lengthOf = (side: 'source' | 'target') =>
    beads.flatMap((bead) => bead[side]).reduce((sum, i) => sum + bitext[side].segments[i].length, 0);
  return {
    lengthRatio: lengthOf('target') / lengthOf('source'),
    sourceReliabilities: reliabilities(bitext, beads, 'source', usual.sourceReliabilities),
    targetReliabilities: reliabilities(bitext, beads, 'target', usual.targetReliabilities),
  };
}

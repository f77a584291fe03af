// The cheapest path links everything, also in a term that is not translated word for word: 小蘇打, baking soda.
import type { Compound, Link } from './compound.ts';
import { stemOf } from './glosses.ts';
import { costByChance, type PartKnowledge } from './part-costs.ts';

type CostOf = (link: Link) => number;

/** A word that was counted this often would have shown its translation. */
const WELL_KNOWN = 10;
/** A link that costs less is attested, by the dictionary or by other compounds. */
const ATTESTED = 4;

const join = (a: Link, b: Link): Link => ({
  from: a.from,
  to: b.to,
  first: Math.min(a.first, b.first),
  last: Math.max(a.last, b.last),
});

/** Drops an English word that the source does not say: 監測 is "monitoring", not "monitoring module". */
function withoutSilentWord({ counts }: PartKnowledge, { words }: Compound, link: Link, costOf: CostOf): Link {
  const { first, last } = link;
  if (last - first < 2 || costOf(link) < ATTESTED) return link;
  const isSilent = (word: number, joint: number) =>
    words[joint].joint === 'space' &&
    (counts.parts.get(words[word].key)?.total ?? 0) >= WELL_KNOWN &&
    isGuess({ ...link, first: word, last: word + 1 }, costOf);
  const shorter = [
    isSilent(last - 1, last - 1) && { ...link, last: last - 1 },
    isSilent(first, first + 1) && { ...link, first: first + 1 },
  ];
  return shorter.find((rest): rest is Link => rest !== false && costOf(rest) < ATTESTED) ?? link;
}

const isGuess = (link: Link, costOf: CostOf) => costOf(link) > costByChance(link);

/**
 * Joins links for which nothing speaks to a neighbour. One guess between known parts is what they leave over, and
 * stays, unless it takes several words, or breaks up a word to pair a lone character with a familiar one.
 */
export function mendGuesses(
  knowledge: PartKnowledge,
  compound: Compound,
  path: readonly Link[],
  costOf: CostOf,
): Link[] {
  if (path.length < 2) return [...path];
  const links = path.map((link) => withoutSilentWord(knowledge, compound, link, costOf));
  const guesses = links.map((link) => isGuess(link, costOf));
  const isFamiliar = ({ first }: Link) =>
    knowledge.glosses.charactersOf(stemOf(compound.words[first].key)) !== undefined;
  const isWild = (link: Link) =>
    link.last - link.first > 1 || (link.to - link.from === 1 && isFamiliar(link));

  /** How firmly a link belongs to the one before it: 0 where their words do not touch. */
  function bond(i: number): number {
    const [a, b] = [links[i - 1], links.at(i)];
    if (!a || !b || (a.last !== b.first && b.last !== a.first)) return 0;
    const isHyphened = compound.words[Math.max(a.first, b.first)].joint === 'hyphen';
    return 1 + 2 * Number(isHyphened) + Number(!compound.units[b.from].startsWord);
  }

  const joinsLeft = links.map((_, i) => bond(i) > 0 && guesses[i] && guesses[i - 1]);
  links.forEach((link, i) => {
    if (!guesses[i] || joinsLeft[i] || joinsLeft[i + 1] || !isWild(link)) return;
    const cut = bond(i) >= bond(i + 1) ? i : i + 1;
    if (bond(cut) > Number(link.last - link.first === 1)) joinsLeft[cut] = true;
  });
  const joined: Link[] = [];
  links.forEach((link, i) => joined.push(joinsLeft[i] ? join(joined.pop()!, link) : link));
  return joined;
}

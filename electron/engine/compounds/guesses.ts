// The cheapest path links everything, also in a term that is not translated word for word: 雄黃, arsenic sulfide.
import { type Compound, joinKeys, type Link } from './compound.ts';
import { stemOf } from './glosses.ts';
import { costByChance, type PartKnowledge } from './part-costs.ts';

/** A character belongs to a word when it has this share of the word's characters, and that many times another's. */
const OWNING_SHARE = 0.05;
const OWNING_RATIO = 8;

/** A word that was counted this often would have shown its translation. */
const WELL_KNOWN = 10;
/** A link that costs less is attested, by the dictionary or by other compounds. */
const ATTESTED = 4;

type CostOf = (link: Link) => number;

const isGuess = (link: Link, costOf: CostOf) => costOf(link) > costByChance(link);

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

const join = (a: Link, b: Link): Link => ({
  from: a.from,
  to: b.to,
  first: Math.min(a.first, b.first),
  last: Math.max(a.last, b.last),
});

/** Whether a character of `link` belongs to the English of a lone `other`, as 出 in 出水 / water belongs to 口 / outlet. */
function isEntangled(
  { language, glosses }: PartKnowledge,
  { units, words }: Compound,
  link: Link,
  other: Link,
): boolean {
  const stems = ({ first, last }: Link) => words.slice(first, last).map(({ key }) => stemOf(key));
  if (link.to - link.from < 2 || other.to - other.from > 1) return false;
  const [own, others] = [stems(link), stems(other)];
  if (glosses.of(language.chineseKey(joinKeys(units, link.from, link.to)))?.has(own.join(' '))) return false;
  const otherSource = joinKeys(units, other.from, other.to);
  return units.slice(link.from, link.to).some(({ key }) => {
    const character = language.chineseKey(key);
    const share = (among: string[]) =>
      Math.max(...among.map((stem) => glosses.charactersOf(stem)?.get(character) ?? 0));
    return !otherSource.includes(key) && share(others) > Math.max(OWNING_SHARE, OWNING_RATIO * share(own));
  });
}

/**
 * Joins neighbours that are entangled, and links for which nothing speaks. One such guess between known parts is what
 * they leave over, and stays, unless it takes several words, stands out of order, or breaks up a word to pair a lone
 * character with a familiar one.
 */
export function mendGuesses(
  knowledge: PartKnowledge,
  compound: Compound,
  path: readonly Link[],
  costOf: CostOf,
): Link[] {
  if (path.length < 2) return [...path];
  const { units, words } = compound;
  const links = path.map((link) => withoutSilentWord(knowledge, compound, link, costOf));
  const guesses = links.map((link) => isGuess(link, costOf));
  const touch = (a?: Link, b?: Link) =>
    a !== undefined && b !== undefined && (a.last === b.first || b.last === a.first);
  const joinsLeft = links.map((link, i) => {
    const before = links[i - 1];
    if (!touch(before, link)) return false;
    return (
      (guesses[i] && guesses[i - 1]) ||
      isEntangled(knowledge, compound, link, before) ||
      isEntangled(knowledge, compound, before, link)
    );
  });

  /** How much speaks for joining a guess across the cut before link `i`. */
  function bond(i: number, { from, to, first, last }: Link): number {
    const [a, b] = [links[i - 1], links[i]];
    if (!touch(a, b)) return 0;
    const { joint } = words[Math.max(a.first, b.first)];
    const isLone = to - from === 1 && knowledge.glosses.charactersOf(stemOf(words[first].key)) !== undefined;
    const breaks = 2 * Number(joint === 'hyphen') + Number(!units[b.from].startsWord);
    const isTurned = b.first < a.first && joint !== 'preposition';
    return Number(isTurned) + (last - first > 1 ? 1 + breaks : Number(isLone) * breaks);
  }

  links.forEach((link, i) => {
    if (!guesses[i] || joinsLeft[i] || joinsLeft[i + 1]) return;
    const cut = bond(i, link) >= bond(i + 1, link) ? i : i + 1;
    if (bond(cut, link) > 0) joinsLeft[cut] = true;
  });
  const joined: Link[] = [];
  links.forEach((link, i) => joined.push(joinsLeft[i] ? join(joined.pop()!, link) : link));
  return joined;
}

// The cheapest path links everything, also in a term that is not translated word for word: 雄黃, arsenic sulfide.
import { type Compound, joinKeys, type Link, type Atom } from './compound.ts';
import { affinity, stemOf } from './glosses.ts';
import { costByChance, type ConstituentKnowledge } from './constituent-costs.ts';

// These thresholds are set by judgement, from reading splits: there is no labelled set to fit them to.

/** A character belongs to a word when it has this share of the word's characters, and that many times another's. */
const OWNING_SHARE = 0.05;
const OWNING_RATIO = 8;
/** A smaller share comes from a stray gloss. */
export const STRAY_SHARE = 0.01;
/** In a clear cut, a character has this many times the share in its own English that it has in the rest. */
const CLEAR_RATIO = 2;

/** The affinity at which a part can be taken to say an English word. */
export const SAYS_A_WORD = 0.3;

/** A word that was counted this often would have shown its translation. */
const WELL_KNOWN = 10;
/** A link that costs less is attested, by the dictionary or by other compounds. */
const ATTESTED = 4;
/** A link that costs more rests on some of its characters at best. */
const WEAK = 7;

type CostOf = (link: Link) => number;

const isGuess = (link: Link, costOf: CostOf) => costOf(link) > costByChance(link);

/** Drops an English word that the source does not say: 監測 is "monitoring", not "monitoring module". */
function withoutSilentWord(
  { counts }: ConstituentKnowledge,
  { words }: Compound,
  link: Link,
  costOf: CostOf,
): Link {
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

const touch = (a?: Link, b?: Link) =>
  a !== undefined && b !== undefined && (a.last === b.first || b.last === a.first);

/** What is left over tells nothing when it is left in several places, or far from where its English stands. */
function withoutStrays({ atoms, words }: Compound, links: Link[], costOf: CostOf): Link[] {
  const guesses = links.filter((link) => isGuess(link, costOf));
  if (guesses.length === links.length) return [links.reduce(join)];
  const isInPlace = (link: Link, i: number) =>
    touch(links[i - 1], link) ||
    touch(link, links[i + 1]) ||
    (link.to === atoms.length && link.last === words.length);
  return links.filter((link, i) => !guesses.includes(link) || (guesses.length === 1 && isInPlace(link, i)));
}

/** Hands a word at the edge of a run to the neighbour that says it: "current" goes to 交流, not to 伺服電動機. */
function withWordsReturned(
  { language, glosses }: ConstituentKnowledge,
  { atoms, words }: Compound,
  path: readonly Link[],
): Link[] {
  const links = path.map((link) => ({ ...link }));
  const tie = ({ from, to }: Link, word: number) =>
    affinity(glosses, language.chineseKey(joinKeys(atoms, from, to)), [stemOf(words[word].key)]);
  for (const run of links) {
    for (const other of links) {
      if (run.last - run.first < 2 || !touch(run, other)) continue;
      const word = other.last === run.first ? run.first : run.last - 1;
      const joint = words[word === run.first ? word : word + 1].joint;
      if (joint === 'preposition' || tie(other, word) < SAYS_A_WORD || tie(run, word) > 0) continue;
      if (word === run.first) other.last = ++run.first;
      else other.first = --run.last;
    }
  }
  return links;
}

const join = (a: Link, b: Link): Link => ({
  from: a.from,
  to: b.to,
  first: Math.min(a.first, b.first),
  last: Math.max(a.last, b.last),
});

/** The greatest share that an atom has in the dictionary's words for the English of a link, or for pieces of it. */
export function shareOf(
  { language, glosses }: ConstituentKnowledge,
  { words }: Compound,
  atom: Atom,
  { first, last }: Link,
): number {
  const character = language.chineseKey(atom.key);
  return Math.max(
    ...words
      .slice(first, last)
      .flatMap(({ key }) => [glosses.charactersOf(stemOf(key)), ...glosses.charactersInside(key)])
      .map((shares) => shares?.get(character) ?? 0),
  );
}

/** Whether the dictionary speaks for the head of every link, and gives none of its characters to another. */
export const isClearCut = (knowledge: ConstituentKnowledge, compound: Compound, links: readonly Link[]) =>
  links.every((link) => {
    const atoms = compound.atoms.slice(link.from, link.to);
    const share = (atom: Atom, of: Link) => shareOf(knowledge, compound, atom, of);
    return (
      share(atoms.at(-1)!, link) > OWNING_SHARE &&
      atoms.every((atom) =>
        links.every(
          (other) =>
            other === link || share(atom, other) <= Math.max(STRAY_SHARE, share(atom, link) / CLEAR_RATIO),
        ),
      )
    );
  });

/** Whether a character of `link` belongs to the English of `other`, as 出 in 出水 / water belongs to 口 / outlet. */
function isEntangled(
  knowledge: ConstituentKnowledge,
  compound: Compound,
  link: Link,
  other: Link,
  costOf: CostOf,
): boolean {
  if (link.to - link.from < 2) return false;
  const { atoms, words } = compound;
  const isLone = other.to - other.from === 1;
  if (!isLone && costOf(link) < WEAK) return false;
  const glosses = knowledge.glosses.of(knowledge.language.chineseKey(joinKeys(atoms, link.from, link.to)));
  const stems = words.slice(link.first, link.last).map(({ key }) => stemOf(key));
  if (glosses && (!isLone || glosses.has(stems.join(' ')))) return false;
  const otherSource = joinKeys(atoms, other.from, other.to);
  return atoms.slice(link.from, link.to).some((atom) => {
    const share = (of: Link) => shareOf(knowledge, compound, atom, of);
    return (
      !otherSource.includes(atom.key) && share(other) > Math.max(OWNING_SHARE, OWNING_RATIO * share(link))
    );
  });
}

/**
 * Joins neighbours that are entangled, and links for which nothing speaks. One such guess between known parts is what
 * they leave over, and stays, unless it takes several words, stands out of order, or breaks up a word to pair a lone
 * character with a familiar one.
 */
export function mendGuesses(
  knowledge: ConstituentKnowledge,
  compound: Compound,
  path: readonly Link[],
  costOf: CostOf,
): Link[] {
  const isSettled = (link: Link) => link.to - link.from > 1 && costOf(link) < ATTESTED;
  if (path.length < 2 || path.every(isSettled)) return [...path];
  const { atoms, words } = compound;
  const links = withWordsReturned(knowledge, compound, path).map((link) =>
    withoutSilentWord(knowledge, compound, link, costOf),
  );
  const guesses = links.map((link) => isGuess(link, costOf));
  const joinsLeft = links.map((link, i) => {
    const before = links[i - 1];
    if (!touch(before, link)) return false;
    return (
      (guesses[i] && guesses[i - 1]) ||
      isEntangled(knowledge, compound, link, before, costOf) ||
      isEntangled(knowledge, compound, before, link, costOf)
    );
  });

  /** How much speaks for joining a guess across the cut before link `i`. */
  function bond(i: number, { from, to, first, last }: Link): number {
    const [a, b] = [links[i - 1], links[i]];
    if (!touch(a, b)) return 0;
    const { joint } = words[Math.max(a.first, b.first)];
    const isLone = to - from === 1 && knowledge.glosses.charactersOf(stemOf(words[first].key)) !== undefined;
    const breaks = 2 * Number(joint === 'hyphen') + Number(!atoms[b.from].startsWord);
    const isTurned = b.first < a.first && joint !== 'preposition';
    const isUnsupported = costOf(a) > WEAK && costOf(b) > WEAK;
    return Number(isTurned) + (last - first > 1 ? 1 + breaks : Number(isLone || isUnsupported) * breaks);
  }

  links.forEach((link, i) => {
    if (!guesses[i] || joinsLeft[i] || joinsLeft[i + 1]) return;
    const cut = bond(i, link) >= bond(i + 1, link) ? i : i + 1;
    if (bond(cut, link) > 0) joinsLeft[cut] = true;
  });
  const joined: Link[] = [];
  links.forEach((link, i) => joined.push(joinsLeft[i] ? join(joined.pop()!, link) : link));
  return withoutStrays(compound, joined, costOf);
}

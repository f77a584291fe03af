// Most errors of linking a segmenter's words are the segmenter's, so this path cuts the source while it links it.
import { type Compound, joinKeys, type Link } from './compound.ts';
import { isClearCut, mendGuesses } from './guesses.ts';
import { costOfUnlinked, constituentCosts, type ConstituentKnowledge } from './constituent-costs.ts';
import { keepPolarity } from './polarity.ts';
import { BEYOND_DOUBT, sureCut } from './sure-cut.ts';

// Costs, in the natural logarithms of `constituentCosts`.
// They are set by judgement, from reading splits: there is no labelled set to fit them to.
const CUT_INSIDE_A_WORD = 1;
const MERGE = { hyphen: 2.5, space: 3.5, conjunction: 3.5, preposition: 4 };
const OUT_OF_ORDER = 4;
const IN_ORDER_ACROSS_A_PREPOSITION = 1;
const UNLINKED_MARK = 1;
const UNLINKED_WORD = 6;
/** How much dearer than the whole its parts may be, if they are clear: 二氧化碳 is a word, and still comes apart. */
const LEFT_WHOLE = 4;
const LONGEST_GROUP = 3;
const ROUNDS = 3;
const ROUNDING = 1e-9;

interface Path {
  cost: number;
  /** One bit an English word. */
  used: number;
  link?: Link;
  before?: Path;
}

/** The source follows the English, but for turning round at a preposition: law of gravitation, 引力定律. */
function orderCost({ words }: Compound, previous: Link | undefined, first: number): number {
  const startsPhrase = first === 0 || words[first].joint === 'preposition';
  if (!previous) return startsPhrase ? 0 : OUT_OF_ORDER / 2;
  if (previous.last === first) return startsPhrase ? IN_ORDER_ACROSS_A_PREPOSITION : 0;
  const endedPhrase = previous.last === words.length || words[previous.last].joint === 'preposition';
  const isTurned = words.some(({ joint }, j) => joint === 'preposition' && first < j && j <= previous.first);
  return startsPhrase && endedPhrase && isTurned ? 0 : OUT_OF_ORDER / 2;
}

/** The segmenter's words linked in order. It is often the cheapest path, and no dearer one need be followed. */
function costOfPlainPath(compound: Compound, costOf: (link: Link) => number): number {
  const starts = compound.atoms.flatMap(({ startsWord }, i) => (startsWord ? [i] : []));
  if (starts.length !== compound.words.length || starts[0] !== 0) return Infinity;
  const links = starts.map((from, i) => ({
    from,
    to: starts[i + 1] ?? compound.atoms.length,
    first: i,
    last: i + 1,
  }));
  return links.reduce((sum, link, i) => sum + orderCost(compound, links[i - 1], i) + costOf(link), ROUNDING);
}

interface Cut {
  /** To show: the whole compound where its parts are in doubt. */
  links: Link[];
  /** To count, since other compounds may yet confirm them. */
  guesses: Link[];
  /** It need not be cut again in later rounds. */
  isSure: boolean;
}

/** The cheapest way to give every stretch of the source one run of English words, and every word one stretch. */
export function cheapestCut(knowledge: ConstituentKnowledge, compound: Compound): Cut {
  const { atoms, words } = compound;
  const costOf = constituentCosts(knowledge, compound);
  const all = (1 << words.length) - 1;
  const bound = costOfPlainPath(compound, costOf);
  const reached = Array.from({ length: atoms.length + 1 }, () => new Map<number, Path>());
  const reach = (position: number, path: Path) => {
    const state = path.used * (words.length + 1) + (path.link?.last ?? 0);
    if (path.cost < (reached[position].get(state)?.cost ?? Infinity)) reached[position].set(state, path);
  };

  function extend(from: number, first: number, last: number, merging: number): void {
    const bits = (1 << last) - (1 << first);
    const cut = merging + (atoms[from].startsWord ? 0 : CUT_INSIDE_A_WORD);
    const steps: { link: Link; cost: number }[] = [];
    const step = (link: Link) => ({ link, cost: costOf(link) });
    for (const before of reached[from].values()) {
      if (before.used & bits) continue;
      const used = before.used | bits;
      const start = before.cost + cut + orderCost(compound, before.link, first);
      for (let to = from + 1; to <= atoms.length && start < bound; to++) {
        if (used === all ? to < atoms.length && !atoms[to].startsWord : to === atoms.length) continue;
        const { link, cost } = (steps[to] ??= step({ from, to, first, last }));
        if (start + cost < bound) reach(to, { cost: start + cost, used, link, before });
      }
    }
  }

  /** The source may have a word that the English does not say. */
  function passOver(from: number): void {
    let to = from + 1;
    while (to < atoms.length && !atoms[to].startsWord) to++;
    const isLone = to === from + 1;
    // A suffix belongs to the word before it: 遮蔽式, shielded.
    const asSuffix =
      isLone && from > 0
        ? Math.max(0, -knowledge.glosses.leaning(knowledge.language.chineseKey(atoms[from].key)))
        : 0;
    const cost =
      atoms[from].isMark && isLone ? UNLINKED_MARK : UNLINKED_WORD + asSuffix + costOfUnlinked(to - from);
    for (const { used, link, before, cost: soFar } of reached[from].values())
      if (soFar + cost < bound) reach(to, { cost: soFar + cost, used, link, before });
  }

  reach(0, { cost: 0, used: 0, link: undefined, before: undefined });
  for (let from = 0; from < atoms.length; from++) {
    if (reached[from].size === 0) continue;
    if (atoms[from].startsWord) passOver(from);
    for (let first = 0; first < words.length; first++) {
      for (let last = first + 1, merging = 0; last <= words.length; last++) {
        if (last - first === words.length) extend(from, first, last, merging + LEFT_WHOLE);
        else if (last - first <= LONGEST_GROUP) extend(from, first, last, merging);
        if (last < words.length) merging += MERGE[words[last].joint];
      }
    }
  }

  const cheapest = [...reached[atoms.length].values()]
    .filter(({ used }) => used === all)
    .reduce((a, b) => (b.cost < a.cost ? b : a));
  const parts: Link[] = [];
  for (let path: Path | undefined = cheapest; path?.link; path = path.before) parts.unshift(path.link);
  const whole = { from: 0, to: atoms.length, first: 0, last: words.length };
  const merging = words.slice(1).reduce((sum, { joint }) => sum + MERGE[joint], 0);
  const isWhole =
    parts.length > 1 &&
    merging < cheapest.cost &&
    merging + costOf(whole) < cheapest.cost &&
    !isClearCut(knowledge, compound, parts);
  const links = isWhole ? [whole] : parts;
  const guesses = keepPolarity(knowledge, compound, mendGuesses(knowledge, compound, links, costOf));
  return {
    links: sureCut(knowledge, compound, guesses, costOf),
    guesses,
    isSure: links.every((link) => costOf(link) < BEYOND_DOUBT),
  };
}

/**
 * EM with the cheapest path as its E-step. Each compound is cut by the counts of all the others, never by its own,
 * so that a first guess cannot confirm itself. The final counts stay in `knowledge`, for further compounds.
 */
export function splitByCharacters(
  knowledge: ConstituentKnowledge,
  compounds: readonly Compound[],
  onProgress: (done: number) => void,
): Link[][] {
  const cuts = compounds.map((): Cut => ({ links: [], guesses: [], isSure: false }));
  const count = ({ atoms, words }: Compound, links: Link[], sign: number) => {
    if (links.length < 2) return;
    // Runs of words are not counted: two spellings of one term would confirm each other's first guess.
    for (const { from, to, first, last } of links)
      if (last - first === 1) knowledge.counts.add(joinKeys(atoms, from, to), words[first].key, sign);
  };
  for (let round = 0; round < ROUNDS; round++) {
    compounds.forEach((compound, i) => {
      onProgress((round + i / compounds.length) / ROUNDS);
      if (cuts[i].isSure) return;
      count(compound, cuts[i].guesses, -1);
      cuts[i] = cheapestCut(knowledge, compound);
      count(compound, cuts[i].guesses, 1);
    });
  }
  return cuts.map(({ links }) => links);
}

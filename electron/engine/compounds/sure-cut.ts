// A wrong part misleads whoever reads it or composes with it, so a compound stays whole unless every link is spoken for.
import { type Compound, joinKeys, type Link } from './compound.ts';
import type { ConstituentKnowledge } from './constituent-costs.ts';
import { affinity, stemOf } from './glosses.ts';
import { SAYS_A_WORD, shareOf, STRAY_SHARE } from './guesses.ts';

// Set by judgement, from reading a sample of the splits.

/** One character is tied to many words by chance, and needs this affinity. */
const SAYS_ALONE = 0.6;
/** A character that ends far more words than it begins needs no English: 式, 型. */
const SUFFIX_LEANING = -1;
/** A shorter one is an abbreviation, which may stand for any part of the source. */
const SHORTEST_NEW_WORD = 5;
/** A link that costs less has been seen in several compounds, or is the dictionary's. */
export const BEYOND_DOUBT = 2.5;

/** Whether the dictionary ties every word of the link to its characters, and every character to its words. */
function isExplained(knowledge: ConstituentKnowledge, compound: Compound, link: Link): boolean {
  const { language, glosses } = knowledge;
  const atoms = compound.atoms.slice(link.from, link.to);
  const key = language.chineseKey(joinKeys(compound.atoms, link.from, link.to));
  const stems = compound.words.slice(link.first, link.last).map((word) => stemOf(word.key));
  const [own, said] = [glosses.of(key), stems.join(' ')];
  if (own?.has(said) || (atoms.length === 2 && own?.values().some((gloss) => gloss.startsWith(`${said} `))))
    return true;
  if (atoms.length < stems.length) return false;
  const least = atoms.length === 1 ? SAYS_ALONE : SAYS_A_WORD / stems.length;
  return (
    stems.every((stem) => affinity(glosses, key, [stem]) >= least) &&
    atoms.every(
      (atom, i) =>
        shareOf(knowledge, compound, atom, link) > STRAY_SHARE ||
        (i === atoms.length - 1 && glosses.leaning(language.chineseKey(atom.key)) < SUFFIX_LEANING),
    )
  );
}

/** Whether a link that is not explained can be told by what the others leave over. */
function isLeftOver(
  { language, glosses }: ConstituentKnowledge,
  { atoms, words }: Compound,
  link: Link,
): boolean {
  const { from, to, first, last } = link;
  const [key, stem] = [joinKeys(atoms, from, to), stemOf(words[first].key)];
  if (last - first > 1) return false;
  if (to - from === 1) return to === atoms.length && last === words.length;
  if (language.particles.negators.includes(atoms[from].key)) return true;
  if (!atoms[from].startsWord || atoms.at(to)?.startsWord === false) return false;
  // A name or a technical word is in no dictionary. A longer source than usual may say more than a familiar one.
  if (!glosses.charactersOf(stem)) return words[first].key.length >= SHORTEST_NEW_WORD;
  return to - from === 2 && affinity(glosses, language.chineseKey(key), [stem]) >= SAYS_A_WORD;
}

/** The links, or the compound as one link where any is in doubt. */
export function sureCut(
  knowledge: ConstituentKnowledge,
  compound: Compound,
  links: Link[],
  costOf: (link: Link) => number,
): Link[] {
  const { atoms, words } = compound;
  const linksAll =
    atoms.every(({ isMark }, i) => isMark || links.some(({ from, to }) => from <= i && i < to)) &&
    words.every((_, i) => links.some(({ first, last }) => first <= i && i < last));
  const doubtful = links.filter(
    (link) => (!linksAll || costOf(link) >= BEYOND_DOUBT) && !isExplained(knowledge, compound, link),
  );
  const isSure =
    doubtful.length === 0 ||
    (linksAll && doubtful.length === 1 && isLeftOver(knowledge, compound, doubtful[0]));
  return isSure && links.length > 0 ? links : [{ from: 0, to: atoms.length, first: 0, last: words.length }];
}

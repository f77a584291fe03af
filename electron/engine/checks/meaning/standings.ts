import { partnersOf, type Side, type Word } from './linked-words.ts';

/** How a content word is accounted for in the other text, and how far that speaks for its being left out. */
export const LOOSENESS = {
  /** Linked on good grounds, and near the partners of its neighbours. */
  linked: -1.5,
  /** The same on slight grounds. */
  weak: -0.5,
  /** Not linked, though a translation of it is left over. */
  spare: -0.3,
  /** Linked, but far from its neighbours' partners: it has most likely taken another's. */
  stray: 0.3,
  /** Linked by its place alone. */
  placed: 0.3,
  /** Its translations all belong to other words. */
  repeated: 0.8,
  unanswered: 1,
};
export type Standing = keyof typeof LOOSENESS;

export const GOOD_GROUNDS = 0.16;
const [NEIGHBOURS, PARTNERS_APART] = [3, 6];

const groundedPartner = (word: Word) =>
  partnersOf(word).find(([other, { strength }]) => other.isContent && strength > 0);

/** For each content word of `own`, its standing and its partner's index among the content words of `other`. */
export function standings(own: Side, other: Side): { kinds: Standing[]; partners: (number | undefined)[] } {
  const indexes = new Map(other.content.map((word, j) => [word, j]));
  const found = own.content.map(groundedPartner);
  const partners = found.map((tie) => tie && indexes.get(tie[0]));
  const taken = new Set(other.content.filter(groundedPartner));
  const hasCompany = (i: number) =>
    partners
      .slice(Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 1)
      .filter((j) => j !== undefined && Math.abs(j - partners[i]!) <= PARTNERS_APART).length > 1;
  const kinds = own.content.map((word, i): Standing => {
    if (found[i] && !hasCompany(i) && own.content.length > NEIGHBOURS) return 'stray';
    if (found[i]) return found[i][1].strength >= GOOD_GROUNDS ? 'linked' : 'weak';
    const ties = [...word.ties].filter(([partner]) => partner.isContent);
    const good = ties.filter(([, { strength }]) => strength >= GOOD_GROUNDS);
    if (good.some(([partner]) => !taken.has(partner))) return 'spare';
    if (ties.some(([partner, { isLinked }]) => isLinked && !taken.has(partner))) return 'placed';
    return good.length > 0 ? 'repeated' : 'unanswered';
  });
  return { kinds, partners };
}

import type { SourceLang } from '../../../../shared/text.ts';

/** All words and patterns are for folded text. */
export interface DraftingProfile {
  /** What stands between a whole and its part, or between a quality and its noun. */
  linkers: readonly string[];
  /** After a letter, these make "U-shaped". */
  shapes: readonly string[];
  /** Before a word, these make "non-", and must never be left out. */
  negations: readonly string[];
  /** Words that make what stands before them a purpose: 車両用 is "for a vehicle". */
  purposes: readonly string[];
  /** The lemmas that make a verb of the noun before them. */
  verbMakers: readonly string[];
  /** The language whose learned words stand in for a word that this one has not shown yet. */
  borrowsFrom?: SourceLang;
  abstractHeading: RegExp;
  claimsHeading: RegExp;
  /** Any other heading, which ends the abstract or the claims. */
  otherHeading: RegExp;
  /** The number that opens a claim, as its first group that matched. */
  claimNumber: RegExp;
  /** How an independent claim goes on after its number. */
  claimOpening: RegExp;
  /** The claims that a claim depends on, as its first group that matched. */
  claimReference: RegExp;
  /** Words that point back to something already named. */
  backReferences: readonly string[];
}

export const NUMBER_LIST = String.raw`\d+(?:\s*(?:[-~,、或和及与至到]|或者|から|乃至|ないし|又は|または|若しくは|及び|および)\s*(?:权利要求|请求项|請求項|第)?\s*\d+)*`;
export const heading = (names: string) => new RegExp(`^[【[(]?\\s*(?:${names})\\s*(?:[】\\]):]|$)`);

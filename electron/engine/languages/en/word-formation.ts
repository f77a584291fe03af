import { singular } from './singular.ts';

const PREFIXES =
  'anti|auto|bi|bio|co|counter|de|di|electro|ferro|hemi|hetero|hydro|inter|intra|iso|macro|micro|mono|multi|nano|non|opto|over|photo|piezo|poly|post|pre|re|semi|sub|super|thermo|tri|ultra|un|under';
const PREFIX = new RegExp(`^(?:${PREFIXES})(?=.{5})`);
export const LONE_PREFIX = new RegExp(`^(?:${PREFIXES})$`);
/** The name of a chemical group, which chemists coin freely. */
export const RADICAL = /[^l]yl$/;
/** The text before a species, which is its genus, and the endings that a species has. */
export const SPECIES = { before: /[a-z,] [A-Z][a-z]+(?:a|us|um|s|er|o) $/, ending: /(?:a|ae|i|is|us|um)$/ };
/** A chemical name is cut at its locants into pieces that are no words: pregn-4-ene. */
export const LOCANT = { before: /\d\p{sc=Greek}?-$/u, after: /^-\d[\d,]*\p{sc=Greek}?-/u };
const PARTICLE = /^(?:in|out|up|down)(?=.{4})/;
export const COMPOUND_ADVERB =
  /^(?:t?here|where)(?:above|across|against|along|around|below|between|beneath|from|into|on|onto|through|under|within)$/;

/** The words that a word may be made from, as patents coin them: slidably from slide, subpixel from pixel. */
export function roots(word: string): string[] {
  const bare = word.replace(
    /(?:ably|able|ability|wise|less|proof|(?<=ward|less|ous|ive|al|ed|ing|ar)ly)$/,
    '',
  );
  const unsuffixed = bare === word || bare.length < 3 ? [] : [bare, `${bare}e`, bare.replace(/(.)\1$/, '$1')];
  return [word, singular(word), word.replace(PREFIX, ''), word.replace(PARTICLE, ''), ...unsuffixed];
}

/** What stemming takes off. Stored counts depend on it. */
export const ENDING =
  /(?:i[sz]ations?|ications?|ations?|ically|ments?|ness|ings?|ions?|ities|ity|ives?|[ae]nces?|[ae]nts?|ated?|ating|ators?|ical|ics?|ally|als?|i[sz]e[ds]?|i[sz]ing|able|ies|ied|[eo]rs?|ly|ed|es|e|y|(?<!s)s)$/;

const GROUP_AND_PARENT =
  /(?<=yl) (?=[a-z]*(?:amine|idine|iline|azine|azole|benzene|phenol|silane|siloxane|(?:eth|prop|but|pent|hex)ane)\b)/g;

/** A group is written as one word with the compound that it is on: "methylpyridine", but "methyl acrylate". */
export const withGroupsJoined = (name: string) => name.replace(GROUP_AND_PARENT, '');

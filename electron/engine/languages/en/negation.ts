/** Words that only deny. */
export const NEGATOR = /^(?:non|not|no|un|never|without|free|less)$/;

const PREFIXES = ['non', 'un', 'in', 'im', 'ir', 'il', 'dis', 'de', 'anti', 'an', 'a'];
const SHORTEST_ROOT = 4;

/** What the word would deny, if it begins with a prefix that denies. */
export const deniedRoots = (word: string) =>
  PREFIXES.filter((prefix) => word.startsWith(prefix) && word.length - prefix.length >= SHORTEST_ROOT).map(
    (prefix) => word.slice(prefix.length).replace(/^-/, ''),
  );

/** Whether a word in lower case denies, or is the denial of a word that `isWord`: "independent", "wireless". */
export const isNegative = (word: string, isWord: (root: string) => boolean) =>
  NEGATOR.test(word) || /^non...|...less$/.test(word) || deniedRoots(word).some(isWord);

/** Words that only deny. */
export const NEGATOR = /^(?:non|not|no|un|never|without|free|less)$/;

const PREFIXES = ['non', 'un', 'in', 'im', 'ir', 'il', 'dis', 'de', 'anti', 'an', 'a'];
const SHORTEST_ROOT = 4;

/** Whether a word in lower case denies, or is the denial of a word that `isWord`: "independent", "wireless". */
export const isNegative = (word: string, isWord: (root: string) => boolean) =>
  NEGATOR.test(word) ||
  /^non...|...less$/.test(word) ||
  PREFIXES.some(
    (prefix) =>
      word.startsWith(prefix) &&
      word.length - prefix.length >= SHORTEST_ROOT &&
      isWord(word.slice(prefix.length)),
  );

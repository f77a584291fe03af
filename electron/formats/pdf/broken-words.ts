import { joinLines } from '../documents/plain-text.ts';

const WORD = /[a-z]+(?:-[a-z]+)*/g;

/**
 * Gives a function that joins two lines, and mends an English word broken between them. The document's own words say
 * whether a hyphen belongs to the word, and where character recognition has lost one.
 */
export function createLineJoiner(lines: readonly string[]): (first: string, second: string) => string {
  const unbroken = lines.map((line) => line.replace(/^[a-z]+|[A-Za-z]+-?$/g, '').toLowerCase());
  const words = new Set(unbroken.flatMap((line) => line.match(WORD) ?? []));
  return (first, second) => {
    const [, head, hyphen] = /([a-z]+)([-\u00ad\u2010]?)$/.exec(first.slice(-40).toLowerCase()) ?? [];
    const tail = /^[a-z]+/.exec(second)?.[0];
    if (!head || !tail) return /\S[-/]$/.test(first.slice(-2)) ? first + second : joinLines(first, second);
    const areWords = words.has(head) && words.has(tail);
    if (!hyphen) return words.has(head + tail) && !areWords ? first + second : joinLines(first, second);
    const isCompound =
      hyphen !== '\u00ad' && (words.has(`${head}-${tail}`) || (areWords && !words.has(head + tail)));
    return first.slice(0, -1) + (isCompound ? '-' : '') + second;
  };
}

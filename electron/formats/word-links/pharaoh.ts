import { inputError, msg } from '../../../shared/message.ts';

export interface TokenisedPair {
  source: string[];
  target: string[];
}

// Other aligners part words at ASCII spaces alone, and a wide space may be a word of the text.
const wordsOf = (side: string) => side.split(/[ \t]+/).filter(Boolean);

/** Reads `source ||| target` lines. An empty line gives an empty pair, so that the output keeps step with the file. */
export function parseTokenisedPairs(name: string, text: string): TokenisedPair[] {
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines.map((line, index) => {
    const sides = line.trim() ? line.split('|||') : ['', ''];
    if (sides.length !== 2)
      throw inputError(name, index + 1, msg('expected the source words, then |||, then the English words'));
    return { source: wordsOf(sides[0]), target: wordsOf(sides[1]) };
  });
}

export const formatPharaoh = (links: readonly (readonly [number, number])[]) =>
  links.map((link) => link.join('-')).join(' ');

import type { Token } from '../../text/token.ts';

/** Taiwan's "is". It folds to 系, which the segmenter would glue to a neighbour: 殼體係 as 壳|体系. */
const COPULA = /(?<![關干])係(?!數)/g;

/** Tokenises the text on each side of the copula apart. */
export function aroundCopula(tokenize: (text: string) => Token[], text: string): Token[] {
  if (!text.includes('係')) return tokenize(text);
  const tokens: Token[] = [];
  let from = 0;
  for (const at of [...Array.from(text.matchAll(COPULA), ({ index }) => index), text.length]) {
    for (const token of tokenize(text.slice(from, at)))
      tokens.push({ ...token, start: token.start + from, end: token.end + from });
    if (at < text.length)
      tokens.push({ start: at, end: at + 1, text: text[at], key: '系', lemma: '是', pos: 'function' });
    from = at + 1;
  }
  return tokens;
}

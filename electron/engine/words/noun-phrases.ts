import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { Token } from '../text/token.ts';
import type { Run } from './knowledge.ts';

const SIGN = /^[a-z]?\d+[a-z]?'*$/;
const LONGEST_NAME = 6;

/** The reference sign that follows the token before `end`, in brackets or bare. */
export function signAt(tokens: readonly Token[], end: number): string | undefined {
  const key = tokens.at(tokens.at(end)?.key === '(' ? end + 1 : end)?.key;
  return key !== undefined && SIGN.test(key) ? key : undefined;
}

const isNameWord = (token: Token, language: Pick<SourceLanguage, 'isStopWord'>) =>
  token.pos !== 'punctuation' && !/^\d/.test(token.key) && !language.isStopWord(token.key);

export const isEnglishNameWord = (token: Token) => isNameWord(token, english) && token.pos !== 'function';

/** The most that the English name ending before `end` can be: back to a stop word, a mark or a finite verb. */
export function englishNameBefore(tokens: readonly Token[], end: number): Run {
  let start = end;
  while (start > 0 && end - start < 2 * LONGEST_NAME) {
    const token = tokens[start - 1];
    const isJoined = token.key === '-' || tokens[start].key === '-';
    const isFinite = token.pos === 'verb' && token.key.endsWith('s') && start < end;
    if (!isJoined && (!isEnglishNameWord(token) || isFinite)) break;
    start--;
  }
  return { start, end };
}

/**
 * Every stretch of source words that could name a thing, as the longest run of content words up to each of its
 * possible ends. Part names hold words that are verbs elsewhere, so the English has to say where one starts.
 */
export function sourceRuns(language: SourceLanguage, tokens: readonly Token[]): Run[] {
  const runs: Run[] = [];
  tokens.forEach((token, i) => {
    if (!isNameWord(token, language)) return;
    if (runs.at(-1)?.end === i) runs.at(-1)!.end++;
    else runs.push({ start: i, end: i + 1 });
  });
  return runs;
}

/** The noun phrases of the English, without their articles; the last may be half typed. */
export function englishNames(tokens: readonly Token[]): Run[] {
  const names: Run[] = [];
  for (let end = tokens.length; end > 0; end--) {
    const token = tokens[end - 1];
    if (!isEnglishNameWord(token)) continue;
    const name = englishNameBefore(tokens, end);
    const hasArticle = /^(?:an?|the|said)$/.test(tokens[name.start - 1]?.key ?? '');
    const isNoun = token.pos === 'noun' || (hasArticle && name.start === end - 1);
    if (!isNoun && signAt(tokens, end) === undefined) continue;
    while (!hasArticle && name.start < end - 1 && /verb/.test(tokens[name.start].pos)) {
      if (tokens[name.start + 1].key === '-') break;
      name.start++;
    }
    names.push(name);
    end = name.start + 1;
  }
  return names.reverse();
}

import type { SourceLanguage } from '../languages/index.ts';
import type { Token } from '../text/token.ts';

type Tokenizer = Pick<SourceLanguage, 'tokenize' | 'fold'>;

function joined(word: string, start: number, key: string, parts: readonly Token[]): Token {
  const head = parts.findLast(({ pos }) => pos !== 'punctuation' && pos !== 'function' && pos !== 'affix');
  const spoken = parts.map(({ kana }) => kana ?? '').join('');
  return {
    start,
    end: start + word.length,
    text: word,
    key,
    lemma: parts.length === 1 ? parts[0].lemma : key,
    pos:
      parts[0]?.pos === 'number'
        ? 'number'
        : ((head ?? parts.find(({ pos }) => pos !== 'punctuation'))?.pos ?? 'punctuation'),
    kana: spoken || undefined,
  };
}

/**
 * Tokens for words that another tool has cut. A word takes its description from our own tokens of the whole
 * sentence where they have the same bounds, or where it is the stem of a verb or adjective (呼 in 呼ぶ).
 */
export function describeWords(language: Tokenizer, words: readonly string[], separator: '' | ' '): Token[] {
  const own = language.tokenize(words.join(separator));
  let start = 0;
  let next = 0;
  return words.map((word) => {
    const [from, end] = [start, start + word.length];
    start = end + separator.length;
    while (next < own.length && own[next].end <= from) next++;
    let last = next;
    while (last < own.length && own[last].start < end) last++;
    const parts = own.slice(next, last);
    const key = language.fold(word).text || word;
    const isWhole = parts[0]?.start === from && parts.at(-1)?.end === end;
    const isInflected = parts.length === 1 && parts[0].kana && /[ぁ-ゖ]$/.test(parts[0].key);
    if (isWhole) return joined(word, from, key, parts);
    if (!isInflected) return joined(word, from, key, language.tokenize(word));
    const token = joined(word, from, key, parts);
    return parts[0].start === from ? token : { ...token, lemma: key, pos: 'function', kana: undefined };
  });
}

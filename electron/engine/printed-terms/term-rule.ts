// Section 4.2 of Takahashi et al., as printed: a term is the noun phrase that ends at a numeral.
import type { CountedPair } from '../../../shared/printed-terms.ts';
import { english } from '../languages/en/index.ts';
import { stopsAName } from '../languages/en/name-stops.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Texts } from '../sentences/passages.ts';
import type { Token } from '../text/token.ts';

export interface NumberedPair extends Texts {
  sign: string;
}

const isNumeral = ({ key }: Token) => /^\d/.test(key);

/** The one name that each numeral has in a sentence. A numeral with two names has none. */
function namesByNumeral(
  text: string,
  tokens: readonly Token[],
  startOf: (end: number) => number,
  fold: (name: string) => string,
) {
  const named = tokens.flatMap((token, at) => {
    if (!isNumeral(token)) return [];
    // The paper's signs are bare; those of abstracts and claims are in brackets.
    const end = tokens[at - 1]?.key === '(' ? at - 1 : at;
    const start = startOf(end);
    if (start === end) return [];
    return { sign: token.text.normalize('NFKC'), name: text.slice(tokens[start].start, tokens[end - 1].end) };
  });
  const unambiguous = [...Map.groupBy(named, ({ sign }) => sign)].filter(
    ([, all]) => new Set(all.map(({ name }) => fold(name))).size === 1,
  );
  return new Map(unambiguous.map(([sign, [{ name }]]) => [sign, name]));
}

/** A run of nouns and affixes, less the determiners that open it. */
function sourceNames(language: SourceLanguage, text: string) {
  const tokens = language.tokenize(text);
  const folded = language.fold(text);
  const spelledOut = new Set(
    Array.from(
      folded.text.matchAll(language.sentences.spelledOutNumeral),
      ({ index }) => folded.original(index, index + 1).start,
    ),
  );
  const isNominal = (token?: Token) => token?.pos === 'noun' || token?.pos === 'affix';
  function startOf(end: number): number {
    if (spelledOut.has(tokens[end].start)) return end;
    let start = end;
    while (isNominal(tokens[start - 1])) start--;
    while (start < end && language.determiners.outsideNames.has(tokens[start].key)) start++;
    return start;
  }
  return namesByNumeral(text, tokens, startOf, (name) => language.key(name));
}

/** The longest run of words without a stop word. */
function englishNames(text: string) {
  const tokens = english.tokenize(text);
  const isHyphen = (at: number) => tokens[at]?.key === '-' && tokens[at - 1]?.end === tokens[at].start;
  const isInName = (at: number) =>
    at >= 0 && tokens[at].pos !== 'punctuation' && !isNumeral(tokens[at]) && !stopsAName(tokens[at].key);
  function startOf(end: number): number {
    let start = end;
    while (isInName(start - 1) || (start < end && isHyphen(start - 1) && isInName(start - 2))) start--;
    return start;
  }
  return namesByNumeral(text, tokens, startOf, english.key);
}

/** The two names before each numeral of a pair of sentences. */
export function pairsAtNumerals(language: SourceLanguage, sentence: Texts): NumberedPair[] {
  const targets = englishNames(sentence.target);
  return [...sourceNames(language, sentence.source)].flatMap(([sign, source]) => {
    const target = targets.get(sign);
    return target === undefined ? [] : { sign, source, target };
  });
}

const capitalsIn = (text: string) => text.replace(/\P{Lu}/gu, '').length;

/** Counts equal pairs, commonest first. English that differs only in case or number is merged, to its plainest form. */
export function countPairs(pairs: readonly Texts[]): CountedPair[] {
  const groups = Map.groupBy(pairs, ({ source, target }) => `${source}\t${english.key(target)}`);
  return Array.from(groups.values(), (same) => {
    const [target] = same
      .map((pair) => pair.target)
      .sort((a, b) => a.length - b.length || capitalsIn(a) - capitalsIn(b));
    const isCapitalised = same.every((pair) => capitalsIn(pair.target) > 0);
    return {
      source: same[0].source,
      target: isCapitalised ? target : target.toLowerCase(),
      frequency: same.length,
    };
  }).sort((a, b) => b.frequency - a.frequency);
}

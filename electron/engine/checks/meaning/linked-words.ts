import type { Span } from '../../../../shared/text.ts';
import { english } from '../../languages/en/index.ts';
import type { SourceLanguage } from '../../languages/index.ts';
import type { FoldedText } from '../../text/fold.ts';
import type { Token } from '../../text/token.ts';
import type { WordLinker } from '../../words/word-linker.ts';
import type { Pair } from '../pair.ts';

/** What speaks for a word of the other side translating this one. */
export interface Tie {
  isLinked: boolean;
  /** By the dictionaries, from 0 to 1. */
  listed: number;
  /** By the dictionaries or the memory. */
  strength: number;
}

export interface Word extends Token {
  /** Whether it names something: no particle, stop word or mark. */
  isContent: boolean;
  /** Counts up at each full stop and semicolon. */
  sentence: number;
  /** Counts up at commas and colons too. */
  clause: number;
  ties: Map<Word, Tie>;
}

export interface Side {
  text: string;
  folded: FoldedText;
  words: Word[];
  content: Word[];
}

export type SideName = 'source' | 'target';

/** A source and its English, with all that ties their words together. */
export interface LinkedWords {
  language: SourceLanguage;
  source: Side;
  target: Side;
}

/** The Chinese tagger counts 上端 and 内侧 among its particles. */
const isPlaceWord = ({ key }: Token) => /^\p{sc=Han}{2}/u.test(key);

const isNumber = (token?: Token) => /^\d/.test(token?.key ?? '');
/** The comma of (5, 6) parts no clauses. */
const endsClause = (tokens: readonly Token[], i: number) =>
  '.;。,:、'.includes(tokens[i].key) && !(isNumber(tokens[i - 1]) && isNumber(tokens[i + 1]));

function readSide(language: Pick<SourceLanguage, 'fold' | 'tokenize' | 'isStopWord'>, text: string): Side {
  let [sentence, clause] = [0, 0];
  const words = language.tokenize(text).map((token, i, all): Word => ({
    ...token,
    isContent:
      token.pos !== 'punctuation' &&
      (/^\d/.test(token.key) ||
        ((token.pos !== 'function' || isPlaceWord(token)) && !language.isStopWord(token.key))),
    sentence: '.;。'.includes(token.key) ? sentence++ : sentence,
    clause: endsClause(all, i) ? clause++ : clause,
    ties: new Map(),
  }));
  return { text, folded: language.fold(text), words, content: words.filter(({ isContent }) => isContent) };
}

export function linkWords(language: SourceLanguage, linker: WordLinker, pair: Pair): LinkedWords {
  const [source, target] = [readSide(language, pair.source), readSide(english, pair.target)];
  const { links, affinities } = linker.weigh({ source: source.words, target: target.words });
  function tie([i, j]: readonly [number, number], found: Tie): Tie {
    source.words[i].ties.set(target.words[j], found);
    target.words[j].ties.set(source.words[i], found);
    return found;
  }
  for (const { link, listed, learned } of affinities)
    tie(link, { isLinked: false, listed, strength: Math.max(listed, learned) });
  for (const link of links) {
    const known = source.words[link[0]].ties.get(target.words[link[1]]);
    (known ?? tie(link, { isLinked: false, listed: 0, strength: 0 })).isLinked = true;
  }
  return { language, source, target };
}

export const spanOver = (words: readonly Word[]) => ({
  start: words[0].start,
  end: words[words.length - 1].end,
});

/** The words of the other side that this one is linked to. */
export const partnersOf = ({ ties }: Word) => [...ties].filter(([, { isLinked }]) => isLinked);

/** The index of the first of the spans, which are in order, that ends after `at`. */
export function indexAfter(spans: readonly Span[], at: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].end > at) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Those of the spans, which are in order, that share a character with `span`. */
export function touching<Item extends Span>(spans: readonly Item[], { start, end }: Span): Item[] {
  const from = indexAfter(spans, start);
  let to = from;
  while (spans[to]?.start < end) to++;
  return spans.slice(from, to);
}

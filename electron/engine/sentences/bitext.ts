import { stripTags } from '../../../shared/markup.ts';
import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import { isNumber, LATIN_PIECE, latinKey } from './stem.ts';

/** What is known of the source's words before the text is read. Words are folded; English is in `latinKey`s. */
export interface Lexicon {
  /** The length of the dictionary word at `start`; one character where it knows none. */
  wordLengthAt(folded: string, start: number): number;
  /** The user's and the mined terms that begin at `start`, which may span several words. */
  termsAt(folded: string, start: number): readonly string[];
  translations(word: string): readonly string[];
  /** English that the user has rejected for the word. */
  barred(word: string): readonly string[];
}

/** Kinds of word differ in how surely a translation shows them. */
export type WordKind = 'number' | 'literal' | 'word' | 'character' | 'stop';
export type Ending = 'stop' | 'semicolon' | 'colon' | 'comma' | 'none';

export interface Segment {
  /** Indexes into the side's `keys`, in order, with repeats. */
  words: number[];
  /** In letters of English, as expected for the source. */
  length: number;
  ending: Ending;
  /** How many list marks it has; each allows the English one more comma. */
  listMarks: number;
}

export interface Side {
  segments: Segment[];
  keys: string[];
  kinds: WordKind[];
}

/** Two texts as the aligner sees them. */
export interface Bitext {
  source: Side;
  target: Side;
  /** For each source word, the English words of this text that may translate it. */
  links: number[][];
}

const ENDINGS: Record<string, Ending | undefined> = {
  ...{ '。': 'stop', '.': 'stop', '!': 'stop', '?': 'stop' },
  ...{ ';': 'semicolon', ':': 'colon', ',': 'comma', '、': 'comma' },
};

const endingOf = (folded: string) =>
  ENDINGS[
    folded
      .slice(-4)
      .replace(/[\s"'”’」』)]+$/, '')
      .at(-1) ?? ''
  ] ?? 'none';

function createSide() {
  const side: Side = { segments: [], keys: [], kinds: [] };
  const ids = new Map<string, number>();
  const idOf = (key: string, kind: WordKind) => {
    let id = ids.get(key);
    if (id === undefined) {
      ids.set(key, (id = side.keys.push(key) - 1));
      side.kinds.push(kind);
    }
    return id;
  };
  return { side, ids, idOf };
}

function readEnglish(texts: readonly string[]) {
  const { side, ids, idOf } = createSide();
  for (const text of texts) {
    const folded = stripTags(text).normalize('NFKC').toLowerCase();
    const words: number[] = [];
    let length = 1;
    for (const piece of folded.match(LATIN_PIECE) ?? []) {
      length += piece.length;
      const kind = isNumber(piece) ? 'number' : english.isStopWord(piece) ? 'stop' : 'word';
      words.push(idOf(latinKey(piece), kind));
    }
    side.segments.push({ words, length, ending: endingOf(folded), listMarks: 0 });
  }
  return { side, ids };
}

const SOURCE_RUN = new RegExp(`(${LATIN_PIECE.source})|[^\\P{L}a-z]+`, 'gu');

function readSource(language: SourceLanguage, lexicon: Lexicon, texts: readonly string[]): Side {
  const { side, idOf } = createSide();
  const { expansion, listMark } = language.sentences;
  for (const text of texts) {
    const folded = language.key(text);
    const words: number[] = [];
    let length = 1;
    for (const { 0: run, 1: latin } of folded.matchAll(SOURCE_RUN)) {
      length += run.length * (latin ? 1 : expansion);
      if (latin) words.push(idOf(latinKey(latin), isNumber(latin) ? 'number' : 'literal'));
      for (let start = 0; !latin && start < run.length;) {
        const word = run.slice(start, start + lexicon.wordLengthAt(run, start));
        words.push(idOf(word, language.isStopWord(word) ? 'stop' : word.length > 1 ? 'word' : 'character'));
        for (const term of lexicon.termsAt(run, start)) if (term !== word) words.push(idOf(term, 'word'));
        start += word.length;
      }
    }
    const listMarks = listMark ? folded.split(listMark).length - 1 : 0;
    side.segments.push({ words, length, ending: endingOf(folded), listMarks });
  }
  return side;
}

export function readBitext(
  language: SourceLanguage,
  lexicon: Lexicon,
  sourceTexts: readonly string[],
  targetTexts: readonly string[],
): Bitext {
  const source = readSource(language, lexicon, sourceTexts);
  const { side: target, ids } = readEnglish(targetTexts);
  const links = source.keys.map((key, word) => {
    const isLatin = source.kinds[word] === 'number' || source.kinds[word] === 'literal';
    const linked: number[] = [];
    for (const translation of isLatin ? [key] : lexicon.translations(key)) {
      const id = ids.get(translation);
      if (id !== undefined) linked.push(id);
    }
    return linked;
  });
  return { source, target, links };
}

export function reverseLinks({ target, links }: Bitext): number[][] {
  const reversed = target.keys.map((): number[] => []);
  links.forEach((linked, word) => linked.forEach((other) => reversed[other].push(word)));
  return reversed;
}

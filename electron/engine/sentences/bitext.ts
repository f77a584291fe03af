import { stripTags } from '../../../shared/markup.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Headings } from '../languages/common/headings.ts';
import { BRACKETED_HEADING, PARAGRAPH_NUMBER } from '../languages/labels.ts';
import { NumberTable } from '../number-table.ts';
import { ShortLists } from '../small-arrays.ts';
import { remember } from '../remember.ts';
import { findAll } from '../text/find-all.ts';
import { numberOfStem } from '../words/stem.ts';
import { createLoanwordFinder } from './loanwords.ts';
import { isNumber, LATIN_PIECE, latinKey } from './latin.ts';
import type { AlignerDictionary } from './aligner-dictionary.ts';

/** Kinds of word differ in how surely a translation shows them. */
export type WordKind = 'number' | 'paragraph' | 'heading' | 'literal' | 'word' | 'character' | 'stop';
export type Ending = 'stop' | 'semicolon' | 'colon' | 'comma' | 'heading' | 'none';

export interface Segment {
  /** Indexes into the side's `keys`, in order, with repeats. */
  words: number[];
  /** In letters of English, as expected for the source. */
  length: number;
  ending: Ending;
  /** How many list marks it has; each allows the English one more comma. */
  listMarks: number;
}

export interface BitextHalf {
  segments: Segment[];
  keys: string[];
  kinds: WordKind[];
}

/** For each word of one side, words of the other. */
export type Links = readonly (readonly number[])[];

/** Two texts as the aligner sees them. */
export interface Bitext {
  source: BitextHalf;
  target: BitextHalf;
  /** For each source word, the English words of this text that may translate it. */
  links: Links;
}

const ENDINGS: Record<string, Ending | undefined> = {
  ...{ '。': 'stop', '.': 'stop', '!': 'stop', '?': 'stop' },
  ...{ ';': 'semicolon', ':': 'colon', ',': 'comma', '、': 'comma' },
};

function endingOf(folded: string, isSection: boolean): Ending {
  if (isSection || BRACKETED_HEADING.test(folded)) return 'heading';
  const last = folded
    .slice(-4)
    .replace(/[\s"'”’」』)]+$/, '')
    .slice(-1);
  return ENDINGS[last] ?? 'none';
}

abstract class SideReader implements BitextHalf {
  readonly segments: Segment[] = [];
  readonly keys: string[] = [];
  readonly kinds: WordKind[] = [];

  abstract idOf(key: string, kind: WordKind): number;

  protected add(key: string, kind: WordKind): number {
    this.kinds.push(kind);
    return this.keys.push(key) - 1;
  }

  /** Reads a heading or a paragraph number as words that both languages share. `rest` is the text after them. */
  open(folded: string, headings: Headings) {
    const section = headings.sectionOf(folded);
    const ending = endingOf(folded, section !== undefined);
    if (section) return { words: [this.idOf(`§${section}`, 'heading')], rest: folded, ending };
    const number = PARAGRAPH_NUMBER.exec(folded);
    if (number?.index !== 0) return { words: [] as number[], rest: folded, ending };
    // That a paragraph opens here holds even where the numbers have drifted.
    const words = [this.idOf('¶', 'heading'), this.idOf(`¶${Number(number[1])}`, 'paragraph')];
    return { words, rest: folded.slice(number[0].length), ending };
  }
}

class SourceReader extends SideReader {
  readonly ids = new Map<string, number>();

  idOf(key: string, kind: WordKind): number {
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.add(key, kind)));
    return id;
  }
}

/** Its words go by `numberOfStem`, since each is asked for by many translations. */
class EnglishReader extends SideReader {
  /** How each word was first written. */
  readonly spellings: string[] = [];
  readonly #ids = new NumberTable();

  /** -1 for a word that the text lacks. */
  find(number: number): number {
    return this.#ids.get(number) - 1;
  }

  idOf(key: string, kind: WordKind, spelling = key, number = numberOfStem(key)): number {
    const id = this.find(number);
    if (id >= 0) return id;
    this.#ids.add(number, this.spellings.push(spelling));
    return this.add(key, kind);
  }
}

const readPiece = remember((piece): { key: string; kind: WordKind; number: number } => {
  const key = latinKey(piece);
  const kind = isNumber(piece) ? 'number' : english.isStopWord(piece) ? 'stop' : 'word';
  return { key, kind, number: numberOfStem(key) };
});

function readEnglishSegment(side: EnglishReader, text: string): Segment {
  const { words, rest, ending } = side.open(
    stripTags(text).normalize('NFKC').toLowerCase(),
    english.headings,
  );
  let length = 1;
  for (const piece of rest.match(LATIN_PIECE) ?? []) {
    length += piece.length;
    const { key, kind, number } = readPiece(piece);
    words.push(side.idOf(key, kind, piece, number));
  }
  return { words, length, ending, listMarks: 0 };
}

const KATAKANA = /[ァ-ヺ][ァ-ヺー]*/;
// Hiragana is grammar, and counts towards the length alone.
const SOURCE_RUN = new RegExp(`(${LATIN_PIECE.source})|(${KATAKANA.source})|(\\p{sc=Han}+)|[ぁ-ゖ]+`, 'gu');

function readSourceSegment(
  side: SourceReader,
  language: SourceLanguage,
  lexicon: AlignerDictionary,
  text: string,
): Segment {
  const { expansion, listMark } = language.sentences;
  const { words, rest, ending } = side.open(language.key(text), language.headings);
  const addWord = (word: string, start: number) => {
    words.push(
      side.ids.get(word) ??
        side.idOf(word, language.isStopWord(word) ? 'stop' : word.length > 1 ? 'word' : 'character'),
    );
    for (const term of lexicon.termsAt(rest, start)) if (term !== word) words.push(side.idOf(term, 'word'));
  };
  let length = 1;
  for (const { 0: run, 1: latin, 2: katakana, 3: han, index } of findAll(SOURCE_RUN, rest)) {
    length += run.length * (latin ? 1 : expansion);
    if (latin) words.push(side.idOf(readPiece(latin).key, isNumber(latin) ? 'number' : 'literal'));
    if (katakana) addWord(katakana, index);
    for (let start = 0; han && start < han.length;) {
      const word = han.slice(start, start + lexicon.wordLengthAt(han, start));
      addWord(word, index + start);
      start += word.length;
    }
  }
  const listMarks = listMark ? rest.split(listMark).length - 1 : 0;
  return { words, length, ending, listMarks };
}

const isWrittenAlike = (kind: WordKind) => kind !== 'word' && kind !== 'character' && kind !== 'stop';

const numberedTranslations = new WeakMap<AlignerDictionary, (word: string) => number[]>();

function translationsIn(lexicon: AlignerDictionary): (word: string) => number[] {
  if (!numberedTranslations.has(lexicon))
    numberedTranslations.set(
      lexicon,
      remember((word) => lexicon.translations(word).map(numberOfStem)),
    );
  return numberedTranslations.get(lexicon)!;
}

export function readBitext(
  language: SourceLanguage,
  lexicon: AlignerDictionary,
  sourceTexts: readonly string[],
  targetTexts: readonly string[],
): Bitext {
  const [source, target] = [new SourceReader(), new EnglishReader()];
  for (const text of sourceTexts) source.segments.push(readSourceSegment(source, language, lexicon, text));
  for (const text of targetTexts) target.segments.push(readEnglishSegment(target, text));
  let findLoanwords: ReturnType<typeof createLoanwordFinder> | undefined;
  const translations = translationsIn(lexicon);
  const links = new ShortLists(source.keys.length);
  source.keys.forEach((key, word) => {
    for (const number of isWrittenAlike(source.kinds[word]) ? [numberOfStem(key)] : translations(key)) {
      const id = target.find(number);
      if (id >= 0) links.add(word, id);
    }
    if (links.lists[word].length > 0 || !KATAKANA.test(key)) return;
    findLoanwords ??= createLoanwordFinder(target.spellings);
    const barred = lexicon.barred(key);
    for (const id of findLoanwords(key))
      if (target.kinds[id] === 'word' && !barred.includes(target.keys[id])) links.add(word, id);
  });
  return { source, target, links: links.lists };
}

export function reverseLinks({ target, links }: Bitext): Links {
  const reversed = new ShortLists(target.keys.length);
  links.forEach((others, word) => {
    for (let k = 0; k < others.length; k++) reversed.add(others[k], word);
  });
  return reversed.lists;
}

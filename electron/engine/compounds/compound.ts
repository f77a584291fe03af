import type { Span } from '../../../shared/text.ts';
import { CONNECTOR, PARTICLE, PREPOSITION } from '../languages/en/function-words.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';

export interface Word extends Span {
  key: string;
}

/** A character of the source, or a run of Latin letters or digits. */
export interface Atom extends Word {
  /** Whether the segmenter starts a word here. */
  startsWord: boolean;
  /** A particle that ties a modifier to its noun, and needs no partner. */
  isMark: boolean;
}

export interface EnglishWord extends Word {
  /** What parts it from the content word before it. */
  joint: 'space' | 'hyphen' | 'conjunction' | 'preposition';
}

/** A term pair, ready to be split. */
export interface Compound {
  atoms: Atom[];
  /** The content words alone. */
  words: EnglishWord[];
}

const LATIN = String.raw`\d+(?:[,.]\d+)*(?![\p{sc=Latin}\d])|[\p{sc=Latin}\d]+`;
const SOURCE_UNIT = new RegExp(`${LATIN}|\\p{L}`, 'gu');
const ENGLISH_WORD = new RegExp(`(${LATIN}|\\p{L}+)(?:'s?(?!\\p{L}))?`, 'gu');

export function sourceAtoms(language: SourceLanguage, source: string): Word[] {
  const folded = language.fold(source);
  return Array.from(folded.text.matchAll(SOURCE_UNIT), ({ 0: key, index }) => {
    const { start, end } = folded.original(index, index + key.length);
    return { start, end, key };
  });
}

export function englishWords(target: string): Word[] {
  const folded = english.fold(target);
  return Array.from(folded.text.matchAll(ENGLISH_WORD), ({ 0: written, 1: word, index }) => {
    const { start, end } = folded.original(index, index + written.length);
    return { start, end, key: english.singular(word) || word };
  });
}

/** A function word stands between others: "vitamin A" and "on state" have none. */
export function contentWords(target: string): EnglishWord[] {
  const all = englishWords(target);
  const words: EnglishWord[] = [];
  let joint: EnglishWord['joint'] | undefined;
  all.forEach(({ start, end, key }, i) => {
    const isInside = i > 0 && i < all.length - 1 && !/^[A-Z]+$/.test(target.slice(start, end));
    const hyphens = Number(target[start - 1] === '-') + Number(target[end] === '-');
    if (target[start - 1] === '-' && hyphens === 1 && PARTICLE.test(key) && words.at(-1)?.end === start - 1)
      words[words.length - 1] = { ...words.at(-1)!, end, key: `${words.at(-1)!.key} ${key}` };
    else if (isInside && hyphens !== 1 && CONNECTOR.test(key)) joint ??= 'conjunction';
    else if (isInside && hyphens !== 1 && PREPOSITION.test(key)) joint = 'preposition';
    else {
      words.push({ start, end, key, joint: joint ?? (target[start - 1] === '-' ? 'hyphen' : 'space') });
      joint = undefined;
    }
  });
  return words;
}

// The search grows with 2 to the number of words; longer terms are titles and definitions.
const MOST_WORDS = 8;
const MOST_UNITS = 30;

/** Undefined for a pair that has one word on either side, or is too long to be a term. */
export function toCompound(language: SourceLanguage, source: string, target: string): Compound | undefined {
  const words = contentWords(target);
  if (words.length < 2 || words.length > MOST_WORDS) return undefined;
  const characters = sourceAtoms(language, source);
  if (characters.length < 2 || characters.length > MOST_UNITS) return undefined;
  const starts = new Set(language.tokenize(source).map(({ start }) => start));
  const atoms = characters.map(({ start, end, key }) => ({
    start,
    end,
    key,
    startsWord: starts.has(start),
    isMark: starts.has(start) && language.particles.linkers.includes(key),
  }));
  return { atoms, words };
}

/** Units `from` to `to` translate words `first` to `last`; both ends are exclusive. */
export interface Link {
  from: number;
  to: number;
  first: number;
  last: number;
}

/** A function word or mark stays only where it stands inside a part. */
export const toConstituents = ({ atoms, words }: Compound, links: readonly Link[]) =>
  links.map(({ from, to, first, last }) => ({
    source: { start: atoms[from].start, end: atoms[to - 1].end },
    target: { start: words[first].start, end: words[last - 1].end },
  }));

export function joinKeys(words: readonly Word[], from: number, to: number, separator = ''): string {
  let key = words[from].key;
  for (let i = from + 1; i < to; i++) key += separator + words[i].key;
  return key;
}

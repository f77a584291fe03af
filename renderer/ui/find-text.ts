import { findTags } from '../../shared/markup.ts';
import { overlaps, type Span } from '../../shared/text.ts';

export interface Search {
  query: string;
  matchCase?: boolean;
  wholeWords?: boolean;
  /** A regular expression. */
  isPattern?: boolean;
}

export interface Found extends Span {
  /** The whole, then what each pair of brackets in a pattern took. */
  groups: string[];
}

const WIDE = /[！-～]/g;
/** Chinese and Japanese have no spaces, so any place beside them ends a word. */
const LETTER = String.raw`[\p{sc=Latin}\p{sc=Greek}\d]`;
const WORD_EDGE = `(?:(?<!${LETTER})|(?!${LETTER}))`;

/** Width never matters. Each character folds to one, so places in the folded text are places in the text. */
const narrow = (text: string) => text.replace(WIDE, (character) => character.normalize('NFKC'));
const literal = (text: string) => narrow(text).replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

const compiled = new WeakMap<Search, RegExp | undefined>();

function compile({ query, matchCase, wholeWords, isPattern }: Search): RegExp | undefined {
  const flags = matchCase ? 'dgu' : 'dgiu';
  try {
    const { source } = new RegExp(isPattern ? query.replace(WIDE, literal) : literal(query), flags);
    return new RegExp(wholeWords ? `${WORD_EDGE}(?:${source})${WORD_EDGE}` : source, flags);
  } catch {
    return undefined;
  }
}

/** Undefined for a pattern that cannot be read. */
export function patternOf(search: Search): RegExp | undefined {
  if (!compiled.has(search)) compiled.set(search, compile(search));
  return compiled.get(search);
}

/** The places of a search in a text, outside its inline tags. */
export function findIn(text: string, search: Search): Found[] {
  const pattern = search.query && patternOf(search);
  if (!pattern) return [];
  const tags = findTags(text);
  return [...narrow(text).matchAll(pattern)]
    .map(({ 0: whole, index, indices }) => ({
      start: index,
      end: index + whole.length,
      groups: Array.from(indices!, (group?: [number, number]) => (group ? text.slice(...group) : '')),
    }))
    .filter((span) => span.start < span.end && !tags.some((tag) => overlaps(tag, span)));
}

export const cutsWord = (text: string, { start, end }: Span) =>
  [start, end].some((at) => at > 0 && new RegExp(`${LETTER}{2}`, 'u').test(text.slice(at - 1, at + 1)));

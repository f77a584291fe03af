import type { Segment } from '../../../shared/documents.ts';
import { applyFixes } from '../../../shared/fixes.ts';
import { findTags } from '../../../shared/markup.ts';
import type { Side } from '../../../shared/memory.ts';
import { overlaps, type Span, textAt } from '../../../shared/text.ts';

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

export interface Hit extends Found {
  index: number;
  side: Side;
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

export const findInDocument = (
  segments: readonly Segment[],
  search: Search,
  hidden?: ReadonlySet<number>,
): Hit[] =>
  segments.flatMap((segment, index) =>
    hidden?.has(segment.id)
      ? []
      : (['source', 'target'] as const).flatMap((side) =>
          findIn(segment[side], search).map((span) => ({ ...span, index, side })),
        ),
  );

export const cutsWord = (text: string, { start, end }: Span) =>
  [start, end].some((at) => at > 0 && new RegExp(`${LETTER}{2}`, 'u').test(text.slice(at - 1, at + 1)));

function wordsFor({ query, matchCase, isPattern }: Search, { groups }: Found, replacement: string): string {
  if (isPattern)
    return replacement.replace(/\$([\d&$])/g, (written, name: string) =>
      name === '$' ? name : (groups.at(name === '&' ? 0 : Number(name)) ?? written),
    );
  // The capitals of a sentence's start, or of a heading, are kept unless the user has typed some.
  const [found] = groups;
  if (matchCase || /\p{Lu}/u.test(query + replacement) || !/^\p{Lu}/u.test(found)) return replacement;
  const isAllCapitals = found.length > 1 && found === found.toUpperCase();
  return isAllCapitals
    ? replacement.toUpperCase()
    : replacement.charAt(0).toUpperCase() + replacement.slice(1);
}

/** "A" or "an" follows the new words. */
export const replaceFound = (text: string, search: Search, found: readonly Found[], replacement: string) =>
  applyFixes(
    text,
    found
      .map((each) => ({ start: each.start, end: each.end, text: wordsFor(search, each, replacement) }))
      .filter((fix) => fix.text !== textAt(text, fix)),
  );

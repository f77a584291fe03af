import type { Segment } from '../../../shared/documents.ts';
import { applyFixes } from '../../../shared/fixes.ts';
import type { Side } from '../../../shared/memory.ts';
import { textAt } from '../../../shared/text.ts';
import type { Found, Search } from '../../ui/find-text.ts';
import type { Finder } from './patterns.ts';

export interface Hit extends Found {
  index: number;
  side: Side;
}

export const findInDocument = (
  segments: readonly Segment[],
  search: Search,
  find: Finder,
  hidden?: ReadonlySet<number>,
): Hit[] =>
  segments.flatMap((segment, index) =>
    hidden?.has(segment.id)
      ? []
      : (['source', 'target'] as const).flatMap((side) =>
          find(segment[side], search).map((span) => ({ ...span, index, side })),
        ),
  );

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

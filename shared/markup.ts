import type { Span } from './text.ts';

// The two kinds of marks that live inside a segment's text, so that they survive any edit or restart.

/** An inline tag of an imported file: ⟦1⟩ opens, ⟨1⟧ closes and ⟦2⟧ stands alone. */
export const TAG = /⟦\d+[⟩⟧]|⟨\d+⟧/g;
export const openingTag = (n: number) => `⟦${n}⟩`;
export const closingTag = (n: number) => `⟨${n}⟧`;
export const loneTag = (n: number) => `⟦${n}⟧`;
export const stripTags = (text: string) => text.replace(TAG, '');

const OPEN_SLOT = /«[^«»]*»/g;

/** Source words left in the English because no translation is known. */
export const openSlot = (source: string) => `«${source}»`;

const spansOf = (text: string, pattern: RegExp): Span[] =>
  [...text.matchAll(pattern)].map((found) => ({ start: found.index, end: found.index + found[0].length }));

export const findTags = (text: string) => spansOf(text, TAG);
export const findOpenSlots = (text: string) => spansOf(text, OPEN_SLOT);

import { TAG } from '../../../shared/markup.ts';
import type { Span } from '../../../shared/text.ts';

/** Text in the form that keys are made of, with the way back to the user's own characters. */
export interface FoldedText {
  text: string;
  /** Where a stretch of the folded text stands in the original. */
  original(start: number, end: number): Span;
}

export interface Folder {
  fold(text: string): FoldedText;
  /** The folded text alone, without the spaces that carry no meaning. Stored keys depend on it. */
  key(text: string): string;
}

const LOOK_ALIKES: [RegExp, string][] = [
  [/[’‘′＇]/g, "'"],
  [/[“”″]/g, '"'],
  [/[‐‑‒–—−]/g, '-'],
  [/〜/g, '~'],
  [/[\p{Cf}\p{Variation_Selector}]/gu, ''],
  [/\s/g, ' '],
];

// Half-width kana take their voicing mark as a second character, which must fold with the first.
const PIECE = new RegExp(`${TAG.source}|[^][\\uFF9E\\uFF9F\\p{Mn}]*`, 'gu');
const LOOSE_SPACE = /(?<![a-z0-9]) +| +(?![a-z0-9])/g;

/** Folds width, case and look-alike punctuation, drops inline tags, then applies `variants`. */
export function createFolder(variants: ReadonlyMap<string, string> = new Map()): Folder {
  const known = new Map<string, string>();

  function foldPiece(piece: string): string {
    let folded = known.get(piece);
    if (folded === undefined) {
      const plain = LOOK_ALIKES.reduce(
        (text, [pattern, replacement]) => text.replace(pattern, replacement),
        piece.replace(TAG, '').normalize('NFKC').toLowerCase(),
      );
      folded = Array.from(plain, (character) => variants.get(character) ?? character).join('');
      known.set(piece, folded);
    }
    return folded;
  }

  return {
    fold(original) {
      const starts: number[] = [];
      const ends: number[] = [];
      let text = '';
      let offset = 0;
      for (const piece of original.match(PIECE) ?? []) {
        const folded = foldPiece(piece);
        text += folded;
        for (let i = 0; i < folded.length; i++) {
          starts.push(offset);
          ends.push(offset + piece.length);
        }
        offset += piece.length;
      }
      return {
        text,
        original(start, end) {
          const from = starts[start] ?? original.length;
          return { start: from, end: end > start ? ends[end - 1] : from };
        },
      };
    },
    key(original) {
      let text = '';
      for (const piece of original.match(PIECE) ?? []) text += foldPiece(piece);
      return text.includes(' ') ? text.replace(/ +/g, ' ').replace(LOOSE_SPACE, '') : text;
    },
  };
}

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

/** The start of a tag, a mark that folds with the character before it, or half a character. */
const JOINS_NEIGHBOUR = /[⟦⟨\uFF9E\uFF9F\p{Mn}\p{Cs}]/u;
/** Where an exponent starts: 10³ must not have the key of 103. */
export const EXPONENT = /(?<=[\d０-９])(?=[⁺⁻¹²³⁰⁴-⁹])/g;
const IRREGULAR = 0xffff;
/** A call takes only so many arguments. */
const LONGEST_IN_PLACE = 20_000;

function within({ length }: string, start: number, end: number): Span {
  const from = start >= 0 && start < length ? start : length;
  return { start: from, end: end > start ? end : from };
}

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

  /** The one code unit that each folds to; 0 until it is known, and IRREGULAR where it needs `foldPiece`. */
  const units = new Uint16Array(0x10000);

  /** Most text folds unit for unit, which is several times faster and leaves every offset as it is. */
  function foldInPlace(original: string): string | undefined {
    if (original.length > LONGEST_IN_PLACE) return undefined;
    const codes = new Array<number>(original.length);
    for (let i = 0; i < original.length; i++) {
      const code = original.charCodeAt(i);
      if (units[code] === 0) {
        const folded = JOINS_NEIGHBOUR.test(original[i]) ? '' : foldPiece(original[i]);
        units[code] = (folded.length === 1 && folded.charCodeAt(0)) || IRREGULAR;
      }
      if ((codes[i] = units[code]) === IRREGULAR) return undefined;
    }
    return String.fromCharCode(...codes);
  }

  return {
    fold(original) {
      const inPlace = foldInPlace(original);
      if (inPlace !== undefined)
        return { text: inPlace, original: (start, end) => within(original, start, end) };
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
    key(written) {
      const original = written.replace(EXPONENT, '^');
      const text = foldInPlace(original) ?? (original.match(PIECE) ?? []).map(foldPiece).join('');
      return text.includes(' ') ? text.replace(/ +/g, ' ').replace(LOOSE_SPACE, '') : text;
    },
  };
}

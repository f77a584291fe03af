import { stem } from '../words/stem.ts';

/** Dictionaries often give another part of speech than the text has. */
const LONGEST_STEM = 6;

/** Numbers and words apart, so that "10a", "10 a" and "S10" all have a 10. */
export const LATIN_PIECE = /\d+(?:,\d{3}(?!\d))*|[a-z]+/g;

export const isNumber = (key: string) => key.charCodeAt(0) <= 57;

/** The key by which a piece of Latin text is matched, on either side. */
export const latinKey = (piece: string) =>
  isNumber(piece) ? piece.replace(/,|^0+(?=\d)/g, '') : stem(piece).slice(0, LONGEST_STEM);

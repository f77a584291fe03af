import { ordinalValue, readOrdinal } from './ordinals.ts';

// 図３, 图3A, 圖三, 第3圖, 図3(a) and FIG. 3 all name a figure by its number and, at times, a letter.

const NUMBER = String.raw`(\d{1,3}(?![\d]|\.\d)|[一二三四五六七八九十]{1,3}(?![种種般个個样樣起致]))`;
const LETTER = String.raw`(?:\(?([a-z])(?![a-z\d])\)?)?`;
const NAMED = new RegExp(
  String.raw`第\s*${NUMBER}\s*${LETTER}\s*[図图圖]|(?:[図图圖]|\bfig(?:ure)?s?\.?)\s*${NUMBER}${LETTER}`,
  'gi',
);
const CAPTION = new RegExp(`^[【[(]?附?(?:${NAMED.source})[】\\])]?$`, 'i');

function nameOf([, ordinal, ordinalLetter, number = ordinal, letter = ordinalLetter]: RegExpMatchArray) {
  const value = Number(number) || ordinalValue(readOrdinal(`第${number}`)?.english ?? '');
  return value ? [`${value}${letter?.toUpperCase() ?? ''}`] : [];
}

/** Each once, in order, as 3 or 3A. */
export const figuresNamedIn = (text: string): string[] => [
  ...new Set([...text.normalize('NFKC').matchAll(NAMED)].flatMap(nameOf)),
];

/** The figure of which the whole text is the caption. */
export function captionedFigure(text: string): string | undefined {
  const match = CAPTION.exec(text.normalize('NFKC').replace(/\s/g, ''));
  return match ? nameOf(match)[0] : undefined;
}

import type { Fragment, Page } from './fragments.ts';
import { type Row, rowsOf } from './rows.ts';

// Running heads, page numbers and line numbers: what is printed on a page but is no part of the text.

/** The share of a page's height, at the top and at the bottom, where running heads are looked for. */
const MARGIN = 0.13;
const MOST_ROWS = 3;
export const PAGE_NUMBER =
  /^[-–—(（第]*(?:page)?\d{1,4}(?:(?:\/|of)\d+)?[-–—)）頁页]*(?:[,，(（]?共\d+[頁页].*)?$/i;
const PUBLICATION_NUMBER =
  /(?:CN|JP|US|EP|WO|TW|KR|特開|特表|特許)[-\d,/第]{7,}(?:[A-CUY]\d?|號|号|$)|^[IMD]?\d{6,9}$/;
const LONGEST_HEAD = 70;
const LIKE_TEXT = /^(?:【[^】]*】|\[\d+\])$|[。;、]$|[a-z]\.$/;

export const squeezed = (text: string) => text.normalize('NFKC').replace(/\s/g, '');
const shapeOf = ({ text }: Row) => squeezed(text).replace(/\d+/g, '0');

export interface BarePage extends Page {
  /** Its running heads and feet, without spaces. */
  heads: string;
}

function marginRows({ fragments, height }: Page): [top: Row[], bottom: Row[]] {
  const rows = rowsOf(fragments);
  return [
    rows.filter(({ y }) => y < height * MARGIN).slice(0, MOST_ROWS),
    rows
      .filter(({ y }) => y > height * (1 - MARGIN))
      .reverse()
      .slice(0, MOST_ROWS),
  ];
}

/** Every fifth or tenth line is numbered, in a side margin or between the columns. */
function withoutLineNumbers(fragments: Fragment[], pageWidth: number): Fragment[] {
  const numbers = new Set(fragments.filter(({ text }) => /^(?:5|[1-7][05])$/.test(squeezed(text))));
  const others = fragments.filter((fragment) => !numbers.has(fragment));
  const isLineNumber = (number: Fragment) => {
    const inLine = ({ left, right }: Fragment) => left < number.right && number.left < right;
    const distance = ({ y }: Fragment) => Math.abs(y - number.y) / number.size;
    const isCrowded = [...numbers].some((other) => other !== number && inLine(other) && distance(other) < 3);
    const isCentral = Math.abs((number.left + number.right) / pageWidth - 1) < 0.08;
    return (
      !isCrowded &&
      (others.every(({ left }) => left > number.right) ||
        others.every(({ right }) => right < number.left) ||
        (isCentral && !others.some((other) => inLine(other) && distance(other) < 8)))
    );
  };
  return fragments.filter((fragment) => !numbers.has(fragment) || !isLineNumber(fragment));
}

export function withoutFurniture(pages: readonly Page[]): BarePage[] {
  const margins = pages.map(marginRows);
  const byShape = Map.groupBy(margins.flat(2), shapeOf);
  const isRepeated = (row: Row) =>
    byShape.get(shapeOf(row))!.filter(({ y }) => Math.abs(y - row.y) < row.size / 2).length >=
    Math.max(2, Math.min(3, pages.length), pages.length / 5);

  function isFurniture(row: Row, depth: number): boolean {
    const text = squeezed(row.text);
    if (LIKE_TEXT.test(text)) return false;
    const namesPublication = depth === 0 && text.length < LONGEST_HEAD && PUBLICATION_NUMBER.test(text);
    return namesPublication || PAGE_NUMBER.test(text) || isRepeated(row);
  }

  return pages.map((page, i) => {
    const furniture = margins[i].flatMap((rows) => {
      const body = rows.findIndex((row, depth) => !isFurniture(row, depth));
      return body < 0 ? rows : rows.slice(0, body);
    });
    const dropped = new Set(furniture.flatMap(({ fragments }) => fragments));
    const body = page.fragments.filter((fragment) => !dropped.has(fragment));
    const heads = squeezed(furniture.map(({ text }) => text).join('|'));
    return { ...page, heads, fragments: withoutLineNumbers(body, page.width) };
  });
}

import type { Figure, Sheet } from '../../../shared/pictures.ts';
import { captionedFigure } from '../../engine/notation/figures.ts';
import type { Fragment, Page } from './fragments.ts';
import { rowsOf } from './rows.ts';

/** In ems: a wider gap parts two captions in one row. */
const APART = 2;
/** In shares of the page: what the running head and foot take. */
const [TOP, BOTTOM] = [0.075, 0.95];

interface Caption {
  name: string;
  x: number;
  y: number;
  size: number;
  /** Japanese publications put 【図１】 above its figure, at the left. All others put the caption below. */
  isAbove: boolean;
}

function captionsOf({ fragments, width, height }: Page): Caption[] {
  return rowsOf(fragments).flatMap((row) => {
    const runs: Fragment[] = [];
    for (const fragment of row.fragments) {
      const last = runs.at(-1);
      if (last && fragment.left - last.right < row.size * APART)
        Object.assign(last, { text: last.text + fragment.text, right: fragment.right });
      else runs.push({ ...fragment });
    }
    return runs.flatMap(({ text, left, y, size }) => {
      const name = captionedFigure(text);
      const place = { x: left / width, y: y / height, size: size / height };
      return name ? [{ name, ...place, isAbove: text.includes('【') }] : [];
    });
  });
}

function figureOf(caption: Caption, all: readonly Caption[]): Figure {
  const { name, x, y, size, isAbove } = caption;
  const isRight = (other: Caption) => other.x > 0.45;
  const isLevel = (other: Caption) => other !== caption && Math.abs(other.y - y) < size * 3;
  const hasColumns = all.some(isAbove ? isRight : isLevel);
  const others = all.filter((other) => !hasColumns || isRight(other) === isRight(caption));
  const [left, right] = !hasColumns ? [0, 1] : x > 0.45 ? [0.49, 1] : [0, 0.51];
  const [top, bottom] = isAbove
    ? [y - size, Math.min(BOTTOM, ...others.filter((other) => other.y > y).map((other) => other.y - size))]
    : [Math.max(TOP, ...others.filter((other) => other.y < y).map((other) => other.y + size / 2)), y + size / 2];
  // A caption with next to no room stands on the other side of its figure, or beside it.
  return { name, box: bottom - top > size * 4 ? { left, top, right, bottom } : { left: 0, top: 0, right: 1, bottom: 1 } };
}

/** The figures whose captions a page holds as text, in the order of their numbers. */
export function sheetOf(page: Page): Sheet {
  const captions = captionsOf(page);
  const figures = captions
    .filter(({ name }, i) => captions.findIndex((other) => other.name === name) === i)
    .map((caption) => figureOf(caption, captions));
  return {
    page: page.number,
    figures: figures.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true })),
  };
}

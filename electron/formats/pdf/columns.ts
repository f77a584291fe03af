import type { ScanLine } from '../../../shared/pictures.ts';
import type { Fragment, Page } from './fragments.ts';
import { quantile, type Row, rowsOf } from './rows.ts';

/** A row in its column. */
export interface Line {
  text: string;
  page: number;
  y: number;
  /** The height of its type, in points. */
  size: number;
  width: number;
  /** The space between the column's edges and the text, in points. */
  indent: number;
  room: number;
  /** Its parts that were read from a picture. */
  seen?: ScanLine[];
}

/** In points, on each side of the middle of a gutter. */
const CLEARANCE = 4;
/** The share of a page's width that a line of prose fills, and a table's cell or a label does not. */
const PROSE_WIDTH = 0.27;

/** The offices number the fields of a front page alike (WIPO ST.9). */
export const FIELD = /^[(（[]\s*(\d\d)\s*[)）\]]\s*/;

const crosses = (x: number) => (fragment: Fragment) =>
  fragment.left < x + CLEARANCE && fragment.right > x - CLEARANCE;

/** The place near the middle of the page that the least text runs across. */
function findGutter({ fragments, width }: Page): number {
  const places = Array.from({ length: 41 }, (_, step) => width * (0.5 + (step - 20) / 400));
  const cost = (x: number) => fragments.filter(crosses(x)).length + Math.abs(x / width - 0.5);
  return places.map((x) => ({ x, cost: cost(x) })).reduce((a, b) => (b.cost < a.cost ? b : a)).x;
}

const isProse = ({ fragments }: Row, pageWidth: number) =>
  fragments.reduce((sum, { left, right }) => sum + right - left, 0) > pageWidth * PROSE_WIDTH;

/** A page's rows in reading order, each with the column it belongs to. A row across the gutter ends both columns. */
function readingOrder(page: Page, amongColumns: boolean) {
  const gutter = findGutter(page);
  const across = rowsOf(page.fragments.filter(crosses(gutter)));
  const bandOf = ({ y }: Fragment) => {
    const next = across.findIndex((row) => y < row.y + row.size / 2);
    if (next < 0) return 2 * across.length;
    return 2 * next + (y > across[next].y - across[next].size / 2 ? 1 : 0);
  };
  const prose = (rows: Row[]) => rows.filter((row) => isProse(row, page.width)).length;
  const inColumn = (column: string, rows: Row[]) => rows.map((row) => ({ row, column }));
  return [...Map.groupBy(page.fragments, bandOf)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, band]) => {
      const left = rowsOf(band.filter((fragment) => fragment.left < gutter));
      const right = rowsOf(band.filter((fragment) => fragment.left >= gutter));
      const hasColumns =
        (amongColumns && across.length === 0) ||
        (prose(left) >= 3 && (prose(right) >= 2 || across.length < prose(left) / 4)) ||
        [left, right].every((rows) => rows.some(({ text }) => FIELD.test(text)));
      return hasColumns
        ? [...inColumn('left', left), ...inColumn('right', right)]
        : inColumn('whole', rowsOf(band));
    });
}

/** Where several lines of prose end together, which a page of short lines does not show. */
function rightEdge(rows: readonly Row[], pageWidth: number): number | undefined {
  const prose = rows.filter((row) => isProse(row, pageWidth));
  const edge = quantile(
    prose.map(({ right }) => right),
    0.9,
  );
  return prose.filter(({ right, size }) => Math.abs(edge - right) < size * 2).length >= 3 ? edge : undefined;
}

/** The lines of all pages, in reading order. */
export function linesOf(pages: readonly Page[]): Line[] {
  const alone = pages.map((page) => readingOrder(page, false));
  // A page of short lines, such as a list of reference signs, has columns if most pages have.
  const inColumns = alone.filter((rows) => rows.some(({ column }) => column !== 'whole'));
  const ordered = inColumns.length > pages.length / 2 ? pages.map((page) => readingOrder(page, true)) : alone;
  const rowsIn = (placed: (typeof ordered)[number], wanted: string) =>
    placed.filter(({ column }) => column === wanted).map(({ row }) => row);
  const everywhere = ordered.flat();
  return pages.flatMap((page, i) => {
    const edges = new Map(
      [...new Set(ordered[i].map(({ column }) => column))].map((column) => {
        const rows = rowsIn(ordered[i], column);
        const left = quantile(
          rows.map((row) => row.left),
          0.05,
        );
        const right = rightEdge(rows, page.width) ?? rightEdge(rowsIn(everywhere, column), page.width);
        return [column, { left, right: right ?? page.width - left }];
      }),
    );
    return ordered[i].map(({ row: { text, y, size, left, right, fragments }, column }) => {
      const edge = edges.get(column)!;
      return {
        text,
        y,
        size,
        page: page.number,
        width: right - left,
        indent: left - edge.left,
        room: edge.right - right,
        seen: fragments.flatMap(({ seen }) => seen ?? []),
      };
    });
  });
}

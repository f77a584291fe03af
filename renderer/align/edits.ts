import { type AlignmentRow, isPaired, type SideName, type Splice } from '../../shared/alignment.ts';

/** The active cell. */
export interface Place {
  index: number;
  side: SideName;
}

/** Gives nothing where it does not apply. But for `rewrite`, each keeps every sentence, in its order. */
export type Edit = (rows: readonly AlignmentRow[], place: Place) => Splice | undefined;

export const otherSide = (side: SideName) => (side === 'source' ? 'target' : 'source');

/** A row that the user has put together, and has yet to vouch for. */
const rowOf = (side: SideName, own: string[], other: string[]): AlignmentRow => ({
  source: side === 'source' ? own : other,
  target: side === 'source' ? other : own,
  confidence: null,
  pinned: false,
});

const withCell = (row: AlignmentRow, side: SideName, cell: string[]) =>
  rowOf(side, cell, row[otherSide(side)]);

const replace = (
  rows: readonly AlignmentRow[],
  at: number,
  count: number,
  inserted: AlignmentRow[],
): Splice => ({
  at,
  removed: rows.slice(at, at + count),
  inserted: inserted.filter(({ source, target }) => source.length + target.length > 0),
});

export const setPinned =
  (pinned: boolean): Edit =>
  (rows, { index }) =>
    rows[index].pinned === pinned ? undefined : replace(rows, index, 1, [{ ...rows[index], pinned }]);

export const mergeWithNext: Edit = (rows, { index }) => {
  if (index + 1 === rows.length) return undefined;
  const [row, next] = [rows[index], rows[index + 1]];
  return replace(rows, index, 2, [
    rowOf('source', [...row.source, ...next.source], [...row.target, ...next.target]),
  ]);
};

/** After the first sentence of each side. */
export const splitRow: Edit = (rows, { index }) => {
  const { source, target } = rows[index];
  if (source.length < 2 && target.length < 2) return undefined;
  return replace(rows, index, 1, [
    rowOf('source', source.slice(0, 1), target.slice(0, 1)),
    rowOf('source', source.slice(1), target.slice(1)),
  ]);
};

/** The cell keeps `head`. `tail` fills the cell below if that is empty, or else starts a row. */
export const splitCell =
  (head: string[], tail: string[]): Edit =>
  (rows, { index, side }) => {
    if (head.length === 0 || tail.length === 0) return undefined;
    const [row, next] = [rows[index], rows.at(index + 1)];
    if (next?.[side].length === 0 && !next.pinned)
      return replace(rows, index, 2, [withCell(row, side, head), withCell(next, side, tail)]);
    const other = row[otherSide(side)];
    return replace(rows, index, 1, [rowOf(side, head, other.slice(0, 1)), rowOf(side, tail, other.slice(1))]);
  };

export const moveFirstUp: Edit = (rows, { index, side }) => {
  const [row, cell] = [rows[index], rows[index][side]];
  if (index === 0 || cell.length === 0) return undefined;
  const above = rows[index - 1];
  return replace(rows, index - 1, 2, [
    withCell(above, side, [...above[side], cell[0]]),
    withCell(row, side, cell.slice(1)),
  ]);
};

export const moveLastDown: Edit = (rows, { index, side }) => {
  const [row, cell] = [rows[index], rows[index][side]];
  if (cell.length === 0) return undefined;
  const below = rows.at(index + 1) ?? rowOf(side, [], []);
  return replace(rows, index, 2, [
    withCell(row, side, cell.slice(0, -1)),
    withCell(below, side, [...cell.slice(-1), ...below[side]]),
  ]);
};

/** The first row after `index` that `stops` a shift or is pinned, or else the end. */
function endOfShift(
  rows: readonly AlignmentRow[],
  index: number,
  stops: (row: AlignmentRow) => boolean,
): number {
  const end = rows.findIndex((row, i) => i > index && (row.pinned || stops(row)));
  return end < 0 ? rows.length : end;
}

/** Moves the cell and those below it down a row, as far as the next empty cell or pin. */
export const shiftDown: Edit = (rows, { index, side }) => {
  if (rows[index][side].length === 0) return undefined;
  const end = endOfShift(rows, index, (row) => row[side].length === 0);
  const fillsGap = end < rows.length && !rows[end].pinned;
  const moved = [...rows.slice(index, end), fillsGap ? rows[end] : rowOf(side, [], [])];
  const shifted = moved.map((row, i) => withCell(row, side, i === 0 ? [] : moved[i - 1][side]));
  return replace(rows, index, end - index + Number(fillsGap), shifted);
};

/** Closes an empty cell with those below it, as far as the next omission or pin. */
export const shiftUp: Edit = (rows, { index, side }) => {
  const end = endOfShift(rows, index, (row) => !isPaired(row));
  const closesRow = end < rows.length && !rows[end].pinned && rows[end][side].length > 0;
  const moved = rows.slice(index, end + Number(closesRow));
  if (rows[index][side].length > 0 || moved.length < 2) return undefined;
  return replace(
    rows,
    index,
    moved.length,
    moved.map((row, i) => withCell(row, side, moved.at(i + 1)?.[side] ?? [])),
  );
};

/** The cell has no translation: it gets a pinned row of its own. */
export const markOmitted: Edit = (rows, place) => {
  const { index, side } = place;
  const row = rows[index];
  if (!isPaired(row)) return setPinned(true)(rows, place);
  return replace(rows, index, 1, [{ ...rowOf(side, row[side], []), pinned: true }, withCell(row, side, [])]);
};

/** Mends the text itself. A cell cannot be emptied so. */
export const rewrite =
  (cell: string[]): Edit =>
  (rows, { index, side }) => {
    const row = rows[index];
    if (cell.length === 0 || cell.join('\n') === row[side].join('\n')) return undefined;
    return replace(rows, index, 1, [
      row[side].length > 0 ? { ...row, [side]: cell } : withCell(row, side, cell),
    ]);
  };

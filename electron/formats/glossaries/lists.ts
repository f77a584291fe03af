import type { ColumnRole } from '../../../shared/imports.ts';

/** The columns from `start` up to `end`. */
export interface ColumnRange {
  start: number;
  end: number;
}

export const isTermColumn = (role?: ColumnRole) => role === 'zh' || role === 'ja' || role === 'en';

/** Lists that empty columns part, in whatever order each has its languages. */
function partedByGaps(columns: readonly ColumnRole[], rows: readonly (readonly string[])[]): number[] {
  const hasBoth = (roles: ColumnRole[]) =>
    roles.includes('en') && roles.some((role) => role === 'zh' || role === 'ja');
  const starts = [0];
  for (const [at, role] of columns.entries()) {
    const isGap = role === 'ignore' && rows.every((cells) => !cells[at]?.trim());
    if (isGap && hasBoth(columns.slice(starts.at(-1), at)) && hasBoth(columns.slice(at))) starts.push(at + 1);
  }
  return starts;
}

/** A new list may start after a gap, or where the first one's language comes round again. `rows` include the header. */
export function listsIn(
  columns: readonly ColumnRole[],
  rows: readonly (readonly string[])[],
  header: readonly string[] = [],
): ColumnRange[] {
  const ranges = (starts: number[]) =>
    starts.map((start, i) => ({ start, end: starts[i + 1] ?? columns.length }));
  const parted = partedByGaps(columns, rows);
  const terms = columns.flatMap((role, at) => (isTermColumn(role) ? { at, isEnglish: role === 'en' } : []));
  const turns = terms.filter(({ isEnglish }, i) => isEnglish !== terms[i - 1]?.isEnglish);
  if (turns.length <= 2 * parted.length || turns.length % 2) return ranges(parted);
  // What stands before the first list's terms, such as a number, may stand before each list's.
  const lead = turns[0].at;
  const starts = turns
    .filter((_, i) => i % 2 === 0)
    .map(({ at }, i) => (i === 0 || (header[0] && header[at - lead] === header[0]) ? at - lead : at));
  return ranges(starts);
}

/** Repeated headings or an empty column show lists side by side. Without them, the later columns may be synonyms. */
export function arePlainlyApart(
  lists: readonly ColumnRange[],
  columns: readonly ColumnRole[],
  rows: readonly (readonly string[])[],
  header?: readonly string[],
): boolean {
  const headings = ({ start, end }: ColumnRange) =>
    header
      ?.slice(start, end)
      .filter((_, i) => isTermColumn(columns[start + i]))
      .join();
  return lists
    .slice(1)
    .every(
      (list) =>
        (header && headings(list) === headings(lists[0])) ||
        rows.every((cells) => !cells[list.start - 1]?.trim()),
    );
}

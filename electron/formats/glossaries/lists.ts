import type { ColumnRole } from '../../../shared/imports.ts';

/** The columns from `start` up to `end`. */
export interface ColumnRange {
  start: number;
  end: number;
}

export const isTermColumn = (role?: ColumnRole) => role === 'zh' || role === 'ja' || role === 'en';

const hasBoth = (roles: readonly ColumnRole[]) =>
  roles.includes('en') && roles.some((role) => role === 'zh' || role === 'ja');

/** Lists that empty columns part, in whatever order each has its languages. */
function partedByGaps(columns: readonly ColumnRole[], rows: readonly (readonly string[])[]): number[] {
  const starts = [0];
  for (const [at, role] of columns.entries()) {
    const isGap = role === 'ignore' && rows.every((cells) => !cells[at]?.trim());
    const sides = [columns.slice(starts.at(-1), at), columns.slice(at)];
    if (isGap && sides.some(hasBoth) && sides.every((side) => side.some(isTermColumn))) starts.push(at + 1);
  }
  return starts;
}

/** No., 中文, 英文, No., 英文 */
function partedByFirstHeading(columns: readonly ColumnRole[], header: readonly string[]): number[] {
  const starts = columns.flatMap((role, at) =>
    role === 'ignore' && header[0] && header[at] === header[0] ? at : [],
  );
  const hasTerms = (start: number, i: number) => columns.slice(start, starts[i + 1]).some(isTermColumn);
  const isWhole = (start: number, i: number) => hasBoth(columns.slice(start, starts[i + 1]));
  return starts[0] === 0 && starts.every(hasTerms) && starts.some(isWhole) ? starts : [0];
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
  const comesRound = ({ at }: (typeof turns)[number]) => header[at] && header.indexOf(header[at]) < at;
  // With an odd number, one list lacks a side, unless the last is a variant under a heading of its own.
  if (turns.length <= 2 * parted.length || (turns.length % 2 && !turns.some(comesRound)))
    return ranges(parted.length > 1 ? parted : partedByFirstHeading(columns, header));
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
  if (lists.length > 1 && !lists.every(({ start, end }) => hasBoth(columns.slice(start, end)))) return false;
  return lists
    .slice(1)
    .every(
      (list) =>
        (header && headings(list) === headings(lists[0])) ||
        rows.every((cells) => !cells[list.start - 1]?.trim()),
    );
}

/** Of term columns that stand next to each other in one list: synonyms, or two lists of which a column has gone. */
export const repeatedTermHeadings = (
  lists: readonly ColumnRange[],
  columns: readonly ColumnRole[],
  header: readonly string[] = [],
) =>
  header.filter(
    (name, at) =>
      isTermColumn(columns[at]) && name === header[at - 1] && !lists.some(({ start }) => start === at),
  );

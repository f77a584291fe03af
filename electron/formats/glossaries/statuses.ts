import type { ColumnRole } from '../../../shared/imports.ts';
import { isTermColumn } from './lists.ts';

const isStatus = (role: ColumnRole) => role === 'sourceUsage' || role === 'targetUsage';
const placesOf = (columns: readonly ColumnRole[], test: (role: ColumnRole) => boolean) =>
  columns.flatMap((role, i) => (test(role) ? i : []));

/** "Status 2" repeats "Status 1". */
const bare = (heading = '') => heading.replace(/[\d\s]/g, '').toLowerCase();

/** The columns in the role of the one at `at`, and under its heading. */
const repeatsOf = (at: number, columns: readonly ColumnRole[], header: readonly string[] = []) =>
  columns.flatMap((role, i) => (role === columns[at] && bare(header[i]) === bare(header[at]) ? i : []));

/** For each status its own term: the one before it, or after it where the statuses lead. */
export function besideEach(statuses: readonly number[], terms: readonly number[]): number[] | undefined {
  const leads = statuses[0] < terms[0];
  const owners = statuses.flatMap(
    (at) => (leads ? terms.find((term) => term > at) : terms.findLast((term) => term < at)) ?? [],
  );
  return new Set(owners).size === statuses.length ? owners : undefined;
}

/**
 * The terms that the status or tick at `at` is about: all of its side's, or one where its heading is repeated.
 * Undefined where the places of the columns do not tell.
 */
export function columnsAbout(
  at: number,
  columns: readonly ColumnRole[],
  header?: readonly string[],
): number[] | undefined {
  const terms = placesOf(columns, (role) =>
    columns[at] === 'sourceUsage' ? role === 'zh' || role === 'ja' : role === 'en',
  );
  const repeats = repeatsOf(at, columns, header);
  if (terms.length < 2) return terms;
  if (repeats.length === 1) {
    const all = placesOf(columns, (role) => role === columns[at]);
    const owners = all.length > 1 ? besideEach(all, terms) : undefined;
    if (owners) return [owners[all.indexOf(at)]];
    return terms[0] < at && at < terms.at(-1)! ? terms.filter((term) => term < at) : terms;
  }
  const owners = besideEach(repeats, terms) ?? (repeats.length === terms.length ? terms : undefined);
  return owners && [owners[repeats.indexOf(at)]];
}

/** A repeated status that stands away from the terms may be about either language, until the user has set its role. */
export function hasStrayStatus(
  columns: readonly ColumnRole[],
  header: readonly string[] | undefined,
  isChosen: boolean,
): boolean {
  const terms = placesOf(columns, isTermColumn);
  return placesOf(columns, isStatus).some((at) => {
    if (!columnsAbout(at, columns, header)) return true;
    const repeats = repeatsOf(at, columns, header);
    const isNumbered = new Set(repeats.map((i) => header?.[i])).size > 1;
    const fitsEnglish = isNumbered && repeats.length === columns.filter((role) => role === 'en').length;
    return !isChosen && repeats.length > 1 && !fitsEnglish && !besideEach(repeats, terms);
  });
}

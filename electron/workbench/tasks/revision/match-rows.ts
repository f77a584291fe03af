import { distance } from 'fastest-levenshtein';
import type { ReturnedRow } from '../../../formats/docx/returned-table.ts';
import type { SentRow } from '../../data/documents/sent-tables.ts';

/** Word processors rewrite spaces and line breaks. */
export const squeezed = (text: string) => text.replace(/\s+/g, '');

const isAlike = (a: string, b: string) => distance(a, b) <= Math.max(a.length, b.length) / 3;

/**
 * For each returned row, the index of the row that was sent, if any. Its source decides, so rows may have been sorted,
 * removed or numbered anew; its number tells repeats apart, and finds a row whose source was typed in.
 */
export function matchRows(
  returned: readonly ReturnedRow[],
  sent: readonly SentRow[],
): (number | undefined)[] {
  const sources = sent.map(({ source }) => squeezed(source));
  const bySource = Map.groupBy(sources.keys(), (i) => sources[i]);
  const taken = new Set<number>();
  const matches: (number | undefined)[] = returned.map(() => undefined);
  const passes: ((source: string, index: number) => number | undefined)[] = [
    (source, index) => (sources[index] === source ? index : undefined),
    (source) => bySource.get(source)?.find((i) => !taken.has(i)),
    (source, index) => (index in sources && isAlike(sources[index], source) ? index : undefined),
  ];
  for (const find of passes)
    returned.forEach(({ source, number }, i) => {
      const found = matches[i] ?? find(squeezed(source.before), number - 1);
      if (found === undefined || taken.has(found)) return;
      matches[i] = found;
      taken.add(found);
    });
  return matches;
}

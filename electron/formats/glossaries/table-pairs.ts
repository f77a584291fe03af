import type { ColumnRole, TableFormat } from '../../../shared/imports.ts';
import { inputError, msg } from '../../../shared/message.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import { extensionOf, type InputFile } from '../base/files.ts';
import type { Located, ReadContext, Records } from '../base/read-context.ts';
import type { Row } from '../tables/row.ts';
import { readTable } from '../tables/tables.ts';
import { guessLayout } from './columns.ts';
import type { FlatPair } from './flat-pairs.ts';
import { arePlainlyApart, listsIn, repeatedTermHeadings } from './lists.ts';
import { pairOf, type Sheet } from './row-pairs.ts';
import { hasStrayStatus } from './statuses.ts';

const SAMPLE_ROWS = 200;

const SEVERAL_LISTS = msg(
  'the columns may be lists side by side, or one list with synonyms. Say which under “Lists”, or with --lists side-by-side or --lists one.',
);
const STRAY_STATUS = msg(
  'several columns give a status, and it is not clear which term each is about. Say what each column holds, here or with --columns: the statuses of a language then go to its terms in order.',
);

const FORBIDDEN_TITLE =
  /^(?:(?:forbidden|deprecated|banned|prohibited)(?: terms| words)?|do not use|blacklist|(?:使用)?禁[用止](?:[詞词語语]|[術术用][語语])?[表集]?|NG(?:用語|ワード)?)$/i;

/** A sheet may say by its name or its title what no column says. */
function listsForbiddenTerms(
  sample: readonly Row[],
  header: Row | undefined,
  columns: readonly ColumnRole[],
): boolean {
  if (columns.some((role) => role === 'forbidden' || role === 'targetUsage')) return false;
  const titles = sample.filter(({ line }) => line < (header?.line ?? 0)).map(({ cells }) => cells.join(''));
  return [sample[0].sheetName ?? '', ...titles].some((title) => FORBIDDEN_TITLE.test(title.trim()));
}

/** Every row with the layout of its sheet. The user's columns hold for the first sheet and those headed like it. */
export async function* rowsInSheets(file: InputFile, format: TableFormat, reading: ReadContext) {
  const hints = { lang: reading.lang, sparseComments: extensionOf(file.name) !== 'csv' };
  let firstHeader: string | undefined;
  let sheet: Sheet | undefined;
  const held: Row[] = [];

  function release() {
    if (held.length === 0) return [];
    const sample = held.splice(0);
    const layout = guessLayout(sample, hints);
    const header = layout.header?.cells.join() ?? '';
    const columns = header === (firstHeader ??= header) ? reading.columns : undefined;
    for (const language of layout.languages) reading.languages.add(language);
    const roles = columns ?? layout.columns;
    const rows = sample.filter(({ line }) => line >= (layout.header?.line ?? 0)).map(({ cells }) => cells);
    const possible = listsIn(roles, rows, layout.header?.cells);
    const lists = reading.lists === 'one' ? [{ start: 0, end: roles.length }] : possible;
    const names = layout.header?.cells;
    const isInDoubt = !reading.lists && !arePlainlyApart(lists, roles, rows, names);
    const hasStray = lists.some(({ start, end }) =>
      hasStrayStatus(roles.slice(start, end), names?.slice(start, end), Boolean(columns)),
    );
    const started = {
      ...layout,
      sample,
      columns: roles,
      lists,
      hasLists: possible.length > 1,
      isForbidden: listsForbiddenTerms(sample, layout.header, roles),
      question: isInDoubt ? SEVERAL_LISTS : hasStray ? STRAY_STATUS : undefined,
      chosen: Boolean(columns ?? reading.lang),
    };
    sheet = started;
    return sample.map((row) => ({ row, sheet: started }));
  }

  for await (const row of readTable(file, format, reading)) {
    if (held.length > 0 && held[0].sheet !== row.sheet) yield* release();
    if (sheet?.sample[0].sheet === row.sheet) yield { row, sheet };
    else if (held.push(row) === SAMPLE_ROWS) yield* release();
  }
  yield* release();
}

/** Merged downwards, a heading comes again in the row below it. */
const isHeading = ({ cells, line, continued }: Row, header: Row) =>
  line <= header.line ||
  cells.every((cell, i) => cell === header.cells[i]) ||
  cells.toSorted().join() === header.cells.toSorted().join() ||
  (line === header.line + 1 && continued?.some((i) => cells[i] === header.cells[i]));

/** The rows of a table as pairs, less its titles and headers. Columns in a role that is `unused` are named as left out. */
export async function* readTablePairs(
  file: InputFile,
  format: TableFormat,
  reading: ReadContext,
  unused: readonly ColumnRole[],
): Records<FlatPair> {
  const leftOut = new Set<string>();
  let begun: Sheet | undefined;
  /** The sheet in which a title has begun a part of forbidden terms. */
  let forbiddenIn: Sheet | undefined;
  /** The later lists of the sheet. Each is given whole, since rows that follow each other may be one entry. */
  let waiting: Located<FlatPair>[][] = [];
  try {
    for await (const { row, sheet } of rowsInSheets(file, format, reading)) {
      const { cells, line, fraction } = row;
      const { header, columns, lists } = sheet;
      if (sheet.question) throw inputError(file.name, header?.line ?? line, sheet.question);
      if (header && isHeading(row, header)) continue;
      if (cells.slice(columns.length).some((cell) => cell.trim())) {
        reading.skip(
          line,
          msg('it has more cells than the table has columns: a separator may lack its quotes'),
        );
        continue;
      }
      const filled = cells.filter((cell) => cell.trim());
      if (filled.length === 1 && FORBIDDEN_TITLE.test(filled[0].trim())) {
        forbiddenIn = sheet;
        reading.note?.(
          msg('The English under “{title}” was marked as forbidden.', { title: filled[0].trim() }),
        );
        continue;
      }
      // Any other title ends that part.
      if (filled.length === 1 || forbiddenIn !== sheet) forbiddenIn = undefined;
      const part = forbiddenIn ? { ...sheet, isForbidden: true } : sheet;
      const pairs = lists.map((list) => pairOf(row, part, list, reading));
      // A header in words that we do not know has one script on both sides.
      const isPair = (pair: FlatPair) => new Set(pair.cells.map(({ text }) => hasCjk(text))).size === 2;
      if (!header && begun !== sheet && !pairs.some(isPair)) {
        reading.skip(line, msg('it was taken for a title or a header'));
        continue;
      }
      if (begun !== sheet) {
        yield* waiting.flat();
        [begun, waiting] = [sheet, lists.map(() => [])];
        if (sheet.isForbidden)
          reading.note?.(
            msg('A table’s name or title says that its terms are forbidden, so its English was marked so.'),
          );
        for (const name of reading.lists ? [] : repeatedTermHeadings(lists, columns, header?.cells))
          reading.note?.(msg('The columns headed “{name}” were read as synonyms.', { name }));
        if (lists.length > 1)
          reading.note?.(
            msg('The columns were read as {count, number} lists side by side.', { count: lists.length }),
          );
      }
      columns.forEach((role, i) => {
        if ((role === 'ignore' || unused.includes(role)) && cells[i]?.trim())
          leftOut.add(header?.cells[i]?.trim() || `#${i + 1}`);
      });
      for (const [i, record] of pairs.entries()) {
        // One list may be shorter than another.
        if (lists.length > 1 && record.cells.length === 0) continue;
        if (i === 0) yield { record, line, fraction };
        else waiting[i].push({ record, line, fraction: 1 });
      }
    }
    yield* waiting.flat();
  } finally {
    if (leftOut.size > 0)
      reading.note?.(msg('These columns were left out: {names}.', { names: [...leftOut].join(', ') }));
  }
}

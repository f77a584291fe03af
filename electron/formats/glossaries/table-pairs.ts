import type { TableFormat } from '../../../shared/imports.ts';
import { msg } from '../../../shared/message.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import { extensionOf, type InputFile } from '../base/files.ts';
import { languageOfTag } from '../base/language-tags.ts';
import type { ReadContext, Records } from '../base/read-context.ts';
import type { Row } from '../tables/row.ts';
import { readTable } from '../tables/tables.ts';
import { guessLayout, type Layout } from './columns.ts';
import type { FlatPair } from './flat-pairs.ts';

const SAMPLE_ROWS = 200;

export interface Sheet extends Layout {
  /** The first rows, with the titles and the header. */
  sample: Row[];
  /** Whether the user, not a guess or a heading, said which language the columns are in. */
  chosen: boolean;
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
    const started = {
      ...layout,
      sample,
      columns: columns ?? layout.columns,
      chosen: Boolean(columns ?? reading.lang),
    };
    sheet = started;
    return sample.map((row) => ({ row, sheet: started }));
  }

  for await (const row of readTable(file, format, reading.encoding)) {
    if (held.length > 0 && held[0].sheet !== row.sheet) yield* release();
    if (sheet?.sample[0].sheet === row.sheet) yield { row, sheet };
    else if (held.push(row) === SAMPLE_ROWS) yield* release();
  }
  yield* release();
}

function pairOf({ cells }: Row, { columns, verbatim, chosen }: Sheet, reading: ReadContext): FlatPair {
  const pair: FlatPair = { cells: [], fields: {}, verbatim };
  const stated = languageOfTag(cells[columns.indexOf('lang')] ?? '');
  if (stated) reading.languages.add(stated);
  const sourceRoles = new Set(columns.filter((role) => role === 'zh' || role === 'ja'));
  columns.forEach((role, i) => {
    const text = cells[i]?.trim();
    if (!text || role === 'ignore') return;
    if (role === 'en') pair.cells.push({ lang: role, text });
    else if (role !== 'zh' && role !== 'ja')
      pair.fields[role] = pair.fields[role] ? `${pair.fields[role]}; ${text}` : text;
    else if (sourceRoles.size > 1 && reading.lang && role !== reading.lang) return;
    else if (stated && stated !== 'en') pair.cells.push({ lang: stated, text });
    else pair.cells.push({ lang: role, text, guessed: !chosen && sourceRoles.size === 1 });
  });
  return pair;
}

/** The rows of a table as pairs, less its titles and headers. */
export async function* readTablePairs(
  file: InputFile,
  format: TableFormat,
  reading: ReadContext,
): Records<FlatPair> {
  let begun: Sheet | undefined;
  for await (const { row, sheet } of rowsInSheets(file, format, reading)) {
    const { cells, line, fraction } = row;
    const { header, columns } = sheet;
    if (header && (line <= header.line || cells.every((cell, i) => cell === header.cells[i]))) continue;
    if (cells.slice(columns.length).some((cell) => cell.trim())) {
      reading.skip(
        line,
        msg('it has more cells than the table has columns: a separator may lack its quotes'),
      );
      continue;
    }
    const record = pairOf(row, sheet, reading);
    // A header in words that we do not know has one script on both sides.
    const isPair = new Set(record.cells.map(({ text }) => hasCjk(text))).size === 2;
    if (!header && begun !== sheet && !isPair) {
      reading.skip(line, msg('it was taken for a title or a header'));
      continue;
    }
    begun = sheet;
    yield { record, line, fraction };
  }
}

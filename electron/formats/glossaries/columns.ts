import type { ColumnRole } from '../../../shared/imports.ts';
import type { SourceLang } from '../../../shared/text.ts';
import { detectLanguage } from '../../engine/languages/index.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import type { Row } from '../tables/row.ts';
import { PAIR_HEADINGS, UNIT_HEADINGS } from './flat-rows.ts';
import { type Heading, readHeading, sideNamedIn } from './headings.ts';
import { isTermColumn } from './lists.ts';
import { besideEach } from './statuses.ts';
import { isBan, isFlag, isKnownStatus, PERMITS, readUsage } from './usage.ts';

const TITLE_ROWS = 12;
const OWN_HEADERS = [PAIR_HEADINGS, UNIT_HEADINGS].map((headings) => Object.values(headings).join());
const SIDES = new Set<Heading | undefined>(['zh', 'ja', 'en', 'text', 'other']);

export interface Layout {
  /** The row that names the columns. Rows above it are titles. */
  header?: Row;
  columns: ColumnRole[];
  /** As the header names them, or as the cells show. */
  languages: string[];
  /** Duiyi wrote the table. */
  verbatim: boolean;
}

/** 中文,Chinese and 來源,source are terms: a header names two different sides. */
function namesColumns({ cells }: Row): boolean {
  const headings = cells.map(readHeading);
  const sides = cells.filter((_, i) => SIDES.has(headings[i]));
  // A status in a row of terms is no heading.
  const namesSides = sides.length > 1 || headings.some((heading) => SIDES.has(heading) && heading !== 'text');
  const known = headings.filter((heading, i) => heading && (namesSides || !readUsage(cells[i]).usage));
  if (known.length > 2 || new Set(known).size > 1) return sides.length > 0 || known.length > 2;
  return sides.length === 2 && known[0] === 'text' && hasCjk(sides[0]) === hasCjk(sides[1]);
}

/** A heading that spans columns has theirs in the row below: 英文 over 首选 and 禁用. */
function withSubheadings(header: Row, below?: Row): Row {
  const own = below?.cells.map((cell, i) => (cell === header.cells[i] ? '' : cell.trim())) ?? [];
  const spans = own.some((cell, i) => cell && !header.cells[i]?.trim());
  if (!below || !spans || own.some((cell) => cell && !readHeading(cell) && !readUsage(cell).usage))
    return header;
  const cells = Array.from({ length: Math.max(own.length, header.cells.length) }, (_, i) => {
    if (!own[i]) return header.cells[i] ?? '';
    return readHeading(own[i]) && readUsage(own[i]).usage !== 'preferred'
      ? own[i]
      : (header.cells.slice(0, i + 1).findLast((cell) => cell.trim()) ?? '');
  });
  return { ...header, cells, line: below.line };
}

const LANGUAGE_CODE = /^(?:zh|ja|en)(?:[-_][a-z]{2,4})?$/i;

const looksEnglish = (cell: string) =>
  !hasCjk(cell) &&
  /[a-z]{2}/i.test(cell) &&
  !LANGUAGE_CODE.test(cell) &&
  !/^(?:https?:|\S*\d{2}\S*$)/.test(cell);

function describe(rows: readonly Row[], column: number) {
  const cells = rows.map((row) => row.cells[column]?.trim() ?? '').filter(Boolean);
  const share = (test: (cell: string) => boolean) => cells.filter(test).length / Math.max(1, rows.length);
  // A column of terms repeats itself less than one of subjects or parts of speech.
  const variety = new Set(cells).size / Math.max(1, cells.length);
  return { cells, source: share(hasCjk), english: share(looksEnglish), variety };
}

type Column = ReturnType<typeof describe> & { heading?: Heading; name?: string };

/** A column of ticks, or of words such as "forbidden" under any heading, says how terms may be used. */
function statesUsage({ heading, name = '', cells }: Column): boolean {
  const areStatuses = cells.every((cell) => isFlag(cell) || (cell.length < 40 && isKnownStatus(cell)));
  if (heading === 'forbidden') return areStatuses && cells.length > 0;
  return !heading && areStatuses && (cells.some(isBan) || PERMITS.test(name));
}

/** Term bases repeat a status or a note after each language. It is then about that language, which may be a third. */
function withOwners(columns: readonly ColumnRole[], described: readonly Column[]): ColumnRole[] {
  const terms = columns.flatMap((role, i) =>
    isTermColumn(role) || described[i].heading === 'other' ? i : [],
  );
  return columns.map((role, i) => {
    const { name = '' } = described[i];
    if (terms.includes(i)) return role;
    const repeats = described.flatMap((other, j) => (name && other.name === name ? j : []));
    const owner = repeats.length > 1 ? besideEach(repeats, terms)?.[repeats.indexOf(i)] : undefined;
    const last =
      repeats.length > 1 && role !== 'targetUsage' ? terms.findLast((term) => term < i) : undefined;
    const stated =
      /:(zh|ja|en)\b/i.exec(name)?.[1].toLowerCase() ??
      (role === 'targetUsage' ? sideNamedIn(name) : undefined);
    const about = stated ?? columns[owner ?? last ?? -1];
    if (about === 'ignore' && role !== 'entry') return about;
    return role === 'targetUsage' && about && about !== 'en' ? 'sourceUsage' : role;
  });
}

/** Without a header, further lists show as columns of terms in the two languages by turns. */
function furtherLists(columns: readonly ColumnRole[], described: readonly Column[]): ColumnRole[] {
  const first = columns.filter(isTermColumn);
  const later = described.filter(
    ({ source, english }, i) => i > columns.findLastIndex(isTermColumn) && source + english > 0,
  );
  const fits = ({ source, english, variety }: Column, i: number) =>
    variety > 0.8 && (first[i % 2] === 'en' ? english > 4 * source : source > 4 * english);
  if (first.length !== 2 || later.length % 2 || !later.every(fits)) return [...columns];
  return columns.map((role, i) =>
    later.includes(described[i]) ? first[later.indexOf(described[i]) % 2] : role,
  );
}

export interface LayoutHints {
  lang?: SourceLang;
  /** Without a header, is a third column a comment? In a CSV file a rare one comes from a comma that was not quoted. */
  sparseComments: boolean;
}

/** Headings say what a column is for, and its cells say which language it is in: columns may be swapped. */
export function guessLayout(sample: readonly Row[], { lang, sparseComments }: LayoutHints): Layout {
  const headerAt = sample.slice(0, TITLE_ROWS).findIndex(namesColumns);
  const header = headerAt < 0 ? undefined : withSubheadings(sample[headerAt], sample.at(headerAt + 1));
  const verbatim = OWN_HEADERS.includes(header?.cells.join() ?? '');
  const body = sample
    .slice(headerAt + 1)
    .filter(({ line }) => line !== header?.line || header === sample[headerAt]);
  const widthOf = ({ cells }: Row) => cells.findLastIndex((cell) => cell.trim()) + 1;
  const width = header?.cells.length ?? Math.max(0, ...body.map(widthOf));
  const described: Column[] = Array.from({ length: width }, (_, i) => ({
    ...describe(body, i),
    heading: header && readHeading(header.cells[i]),
    name: header?.cells[i].trim(),
  }));
  // Kanji alone look Chinese, unless they have furigana or stand under Japanese headings.
  const shown = body.find((row) => row.lang)?.lang;
  const headings = header?.cells.join('\n') ?? '';

  const sourceRole = ({ heading, cells }: Column): ColumnRole => {
    const stated = heading === 'zh' || heading === 'ja' ? heading : undefined;
    return stated ?? lang ?? shown ?? detectLanguage([headings, ...cells].join('\n'));
  };
  const named = described.filter(({ heading }) => heading === 'en' || heading === 'zh' || heading === 'ja');
  const isOnlyPair = named.length === 2 && named.some(({ heading }) => heading === 'en');
  let columns = described.map((column): ColumnRole => {
    const { heading, source, english } = column;
    if (statesUsage(column) && (heading || described.length > 2)) return 'targetUsage';
    if (!heading || heading === 'other') return 'ignore';
    if (heading !== 'text' && !SIDES.has(heading)) return heading;
    if (verbatim) return heading === 'text' ? sourceRole(column) : heading;
    if (source === 0 && english === 0) return heading === 'text' ? 'ignore' : heading;
    const isSource = source > english / 2 && (heading !== 'en' || source > english);
    // Where the rows have the languages either way round, the headings stand.
    const isMixed =
      heading !== 'text' && Math.min(source, english) > Math.max(source, english) / 4 && isOnlyPair;
    return (isMixed ? heading !== 'en' : isSource) ? sourceRole(column) : 'en';
  });

  const unnamed = () => described.filter(({ heading }, i) => !heading && columns[i] === 'ignore');
  for (const side of ['source', 'english'] as const) {
    if (columns.some((role) => (side === 'english' ? role === 'en' : role === 'zh' || role === 'ja')))
      continue;
    const fit = (column: Column) => column[side] * (1 + column.variety);
    const best = Math.max(0, ...unnamed().map(fit));
    const chosen = unnamed().find((column) => best > 0 && fit(column) >= 0.75 * best);
    if (chosen) columns[described.indexOf(chosen)] = side === 'english' ? 'en' : sourceRole(chosen);
  }
  if (header) columns = withOwners(columns, described);
  else {
    columns = furtherLists(columns, described);
    while (
      !sparseComments &&
      columns.at(-1) === 'ignore' &&
      described[columns.length - 1].cells.length < body.length / 5
    )
      columns.pop();
    const comment = unnamed().find(({ source, english }) => source + english > 0);
    if (comment) columns[described.indexOf(comment)] = 'note';
  }

  const languages = columns.flatMap((role, i) => {
    if (described[i].heading === 'other') return header!.cells[i].trim();
    return SIDES.has(role) ? role : [];
  });
  return { header, columns, languages, verbatim };
}

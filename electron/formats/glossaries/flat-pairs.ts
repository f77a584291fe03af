import type { UnitRecord } from '../../../shared/corpus.ts';
import type { ColumnRole, FiledEntry } from '../../../shared/imports.ts';
import type { TermLang, TermRecord } from '../../../shared/lexicon.ts';
import { msg } from '../../../shared/message.ts';
import { detectLanguage } from '../../engine/languages/index.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import { type Located, NO_ENGLISH, NO_SOURCE, type ReadContext, type Records } from '../base/read-context.ts';
import { cleanScraped } from '../text/scraped.ts';
import { withBansApart } from './bans.ts';
import { readNotation, type TermCell } from './notation.ts';
import { readUsage, withUsages } from './usage.ts';

/** A row of a table or a line of JSON. */
export interface FlatPair {
  /** `guessed` is set where the language is only that of the file at large. */
  cells: (TermCell & { guessed?: boolean })[];
  fields: Partial<Record<Exclude<ColumnRole, TermLang | 'ignore' | 'forbidden'>, string>>;
  /** Duiyi wrote it: it holds no notation and no HTML entities. */
  verbatim: boolean;
  /** All of the unit, where the file can hold that. */
  unit?: Partial<UnitRecord>;
  readings?: TermRecord[][];
  /** It shares a merged cell with the row before it. */
  continues?: boolean;
}

/** Shorter than this, kanji alone do not show that a text is Chinese. */
const TELLING_LENGTH = 20;

/** Numbers and signs count as English; text in another script alone does not. */
const couldBeEnglish = (text: string) =>
  /[\p{sc=Latin}\p{sc=Greek}\p{N}]/u.test(text) || !/\p{L}/u.test(text);

/** Source cells first, tidied, and with a swapped or foreign row put right. */
function cellsOf({ cells, verbatim, fields }: FlatPair): TermCell[] {
  const ordered = cells
    .map((cell) => ({
      ...cell,
      status: cell.status ?? (cell.lang === 'en' ? fields.targetUsage : fields.sourceUsage),
    }))
    .sort((a, b) => Number(a.lang === 'en') - Number(b.lang === 'en'));
  if (verbatim) return ordered;
  const texts = ordered.map(({ text }) => cleanScraped(text));
  if (texts.length === 2 && !hasCjk(texts[0]) && hasCjk(texts[1]) && !/[a-z]{4}/.test(texts[1]))
    texts.reverse();
  return ordered
    .map(({ lang, guessed, ...cell }, i) => {
      const text = texts[i];
      const tells =
        guessed && (/[ぁ-ゖァ-ヺ]/.test(text) || (text.length >= TELLING_LENGTH && /[，。]/.test(text)));
      return { ...cell, lang: tells ? detectLanguage(text) : lang, text };
    })
    .filter(({ lang, text }) => text && (lang !== 'en' || couldBeEnglish(text)));
}

const usageOf = ({ status = '' }: TermCell) => readUsage(status).usage;

const listOf = (cell?: string) => cell?.split(/\s*[;；\n]\s*/).filter(Boolean);

/** A date such as 01/02/2024 has two readings, so only dates that start with the year are taken. */
function dateOf(cell = ''): string | undefined {
  const [, year, month, day, time = ''] =
    /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](\d\d:.*))?$/.exec(cell) ?? [];
  if (!year) return undefined;
  const zone = time && !/Z|[+-]/.test(time) ? 'Z' : '';
  const date = new Date(
    `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${time && `T${time}`}${zone}`,
  );
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

export async function* pairsAsUnits(pairs: Records<FlatPair>, reading: ReadContext): Records<UnitRecord> {
  for await (const { record: pair, line, fraction } of pairs) {
    const all = cellsOf(pair);
    const cells = all.filter((cell) => usageOf(cell) !== 'forbidden');
    const target = cells.find(({ lang }) => lang === 'en')?.text;
    const hasSource = cells.some(({ lang }) => lang !== 'en');
    if (cells.length < all.length && !(hasSource && target))
      reading.skip(line, msg('it is marked as forbidden'));
    else if (!hasSource) reading.skip(line, NO_SOURCE);
    else if (!target) reading.skip(line, NO_ENGLISH);
    const { author, updatedAt, domains, note } = pair.fields;
    const details =
      domains || note ? { domains: listOf(domains), notes: note ? [note] : undefined } : undefined;
    for (const { lang, text: source } of cells) {
      if (lang === 'en' || !target) continue;
      yield {
        record: { author, updatedAt: dateOf(updatedAt), details, ...pair.unit, lang, source, target },
        line,
        fraction,
      };
    }
  }
}

function entryOf(pair: FlatPair, { notation = 'auto' }: ReadContext): FiledEntry {
  const { partOfSpeech, definition, note, domains, dictionary, raw } = pair.fields;
  const cells = pair.verbatim || notation === 'none' ? cellsOf(pair) : cellsOf(pair).flatMap(withBansApart);
  const read = pair.verbatim
    ? {
        terms: cells.map(({ lang, text, status = '' }): TermRecord => ({
          lang,
          text,
          usage: 'preferred',
          ...readUsage(status),
        })),
      }
    : readNotation(cells, notation);
  return {
    terms: read.terms,
    readings: pair.readings ?? read.readings,
    partOfSpeech,
    definition,
    note: [read.note, note].filter(Boolean).join('\n'),
    domains: listOf(domains),
    dictionary,
    raw: raw ?? read.raw,
  };
}

const sourcesOf = ({ terms }: FiledEntry) =>
  terms.flatMap(({ lang, text }) => (lang === 'en' ? [] : text)).join('\n');
const forbids = ({ terms }: FiledEntry) => terms.some(({ usage }) => usage === 'forbidden');

/** Adds a further row. Its terms are preferred only where it says so, or where the entry has no preferred one yet. */
function join(entry: FiledEntry, row: FiledEntry, { verbatim, cells }: FlatPair): void {
  const inEntry = ({ lang, text }: TermRecord) =>
    entry.terms.find((term) => term.lang === lang && term.text === text);
  // A row that forbids an English which the entry allows is about its other side.
  const forbidsSource =
    !verbatim &&
    row.terms.some(
      (term) => term.usage === 'forbidden' && (inEntry(term)?.usage ?? 'forbidden') !== 'forbidden',
    );
  const added = row.terms
    .filter((term) => !inEntry(term))
    .map((term): TermRecord =>
      forbidsSource && term.lang !== 'en' ? { ...term, usage: 'forbidden' } : term,
    );
  const claims = (lang: TermLang) =>
    cells.some((cell) => cell.lang === lang && usageOf(cell) === 'preferred');
  const yielding = (terms: TermRecord[], yields: (lang: TermLang) => boolean) =>
    terms.map((term) =>
      term.usage === 'preferred' && yields(term.lang) ? { ...term, usage: undefined } : term,
    );
  const isOutranked = (lang: TermLang) => claims(lang) && added.some((term) => term.lang === lang);
  entry.terms = verbatim
    ? [...entry.terms, ...added]
    : withUsages([...yielding(entry.terms, isOutranked), ...yielding(added, (lang) => !claims(lang))]);
  for (const field of ['note', 'definition'] as const)
    if (row[field] && !entry[field]?.includes(row[field]))
      entry[field] = [entry[field], row[field]].filter(Boolean).join('\n');
  if (row.domains) entry.domains = [...new Set([...(entry.domains ?? []), ...row.domains])];
}

/** Rows that follow each other are one entry if they share a number or a merged cell, or one forbids an English of the other's term. */
export async function* pairsAsEntries(pairs: Records<FlatPair>, reading: ReadContext): Records<FiledEntry> {
  let open: Located<FiledEntry> | undefined;
  let number: string | undefined;
  for await (const { record: pair, line, fraction } of pairs) {
    const record = entryOf(pair, reading);
    const isRelated = (entry: FiledEntry) =>
      !entry.readings &&
      !record.readings &&
      (pair.continues || ((forbids(entry) || forbids(record)) && sourcesOf(entry) === sourcesOf(record)));
    if (open && (number ? number === pair.fields.entry : isRelated(open.record))) {
      join(open.record, record, pair);
      continue;
    }
    if (open) yield open;
    [open, number] = [{ record, line, fraction }, pair.fields.entry];
  }
  if (open) yield open;
}

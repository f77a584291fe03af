import type { UnitRecord } from '../../../shared/corpus.ts';
import type { ColumnRole, FiledEntry } from '../../../shared/imports.ts';
import type { TermLang, TermRecord } from '../../../shared/lexicon.ts';
import { detectLanguage } from '../../engine/languages/index.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import { type Located, NO_ENGLISH, NO_SOURCE, type ReadContext, type Records } from '../base/read-context.ts';
import { cleanScraped } from '../text/scraped.ts';
import { readNotation, type TermCell } from './notation.ts';
import { readUsage } from './usage.ts';

/** A row of a table or a line of JSON. */
export interface FlatPair {
  /** `guessed` is set where the language is only that of the file at large. */
  cells: (TermCell & { guessed?: boolean })[];
  fields: Partial<Record<Exclude<ColumnRole, TermLang | 'ignore'>, string>>;
  /** Duiyi wrote it: it holds no notation and no HTML entities. */
  verbatim: boolean;
  /** All of the unit, where the file can hold that. */
  unit?: Partial<UnitRecord>;
  readings?: TermRecord[][];
}

/** Shorter than this, kanji alone do not show that a text is Chinese. */
const TELLING_LENGTH = 20;

/** Numbers and signs count as English; text in another script alone does not. */
const couldBeEnglish = (text: string) =>
  /[\p{sc=Latin}\p{sc=Greek}\p{N}]/u.test(text) || !/\p{L}/u.test(text);

/** Source cells first, tidied, and with a swapped or foreign row put right. */
function cellsOf({ cells, verbatim }: FlatPair): TermCell[] {
  const ordered = cells.toSorted((a, b) => Number(a.lang === 'en') - Number(b.lang === 'en'));
  if (verbatim) return ordered;
  const texts = ordered.map(({ text }) => cleanScraped(text));
  if (texts.length === 2 && !hasCjk(texts[0]) && hasCjk(texts[1]) && !/[a-z]{4}/.test(texts[1]))
    texts.reverse();
  return ordered
    .map(({ lang, guessed }, i) => {
      const text = texts[i];
      const tells =
        guessed && (/[ぁ-ゖァ-ヺ]/.test(text) || (text.length >= TELLING_LENGTH && /[，。]/.test(text)));
      return { lang: tells ? detectLanguage(text) : lang, text };
    })
    .filter(({ lang, text }) => text && (lang !== 'en' || couldBeEnglish(text)));
}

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
    const cells = cellsOf(pair);
    const target = cells.find(({ lang }) => lang === 'en')?.text;
    if (!cells[0] || cells[0].lang === 'en') reading.skip(line, NO_SOURCE);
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
  const {
    sourceUsage = '',
    targetUsage = '',
    partOfSpeech,
    definition,
    note,
    domains,
    dictionary,
    raw,
  } = pair.fields;
  const cells = cellsOf(pair);
  const read = pair.verbatim
    ? { terms: cells.map((cell): TermRecord => ({ ...cell, usage: 'preferred' })) }
    : readNotation(cells, notation);
  const withUsage = (terms: TermRecord[]) =>
    sourceUsage || targetUsage
      ? terms.map((term) => ({ ...term, ...readUsage(term.lang === 'en' ? targetUsage : sourceUsage) }))
      : terms;
  return {
    terms: withUsage(read.terms),
    readings: pair.readings ?? read.readings?.map(withUsage),
    partOfSpeech,
    definition,
    note: [read.note, note].filter(Boolean).join('\n'),
    domains: listOf(domains),
    dictionary,
    raw: raw ?? read.raw,
  };
}

/** Rows that follow each other under one entry number are one entry. */
export async function* pairsAsEntries(pairs: Records<FlatPair>, reading: ReadContext): Records<FiledEntry> {
  let open: Located<FiledEntry> | undefined;
  let number: string | undefined;
  for await (const { record: pair, line, fraction } of pairs) {
    const record = entryOf(pair, reading);
    if (open && number && number === pair.fields.entry) {
      const { terms } = open.record;
      terms.push(
        ...record.terms.filter(
          ({ lang, text }) => !terms.some((term) => term.lang === lang && term.text === text),
        ),
      );
      continue;
    }
    if (open) yield open;
    [open, number] = [{ record, line, fraction }, pair.fields.entry];
  }
  if (open) yield open;
}

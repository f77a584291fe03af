import type { EntryQuery } from '../../../../shared/api/lexicon.ts';
import type { EntrySelection } from '../../../../shared/api/term-bank.ts';
import { ipcLevels, tidyDomain } from '../../../../shared/domains.ts';
import { ENTRY_PAGE_SIZE, type EntryMark, type EntryPage } from '../../../../shared/lexicon.ts';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { REJECTED_PAIRS } from '../pairs/fragments.ts';
import { termKey } from '../pairs/keys.ts';
import { UNDECIDED_LINKS } from '../senses/sense-links.ts';
import { type Db, sql } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { readEntries } from './read-entries.ts';

/** A search stops here, so that one letter costs no more than a whole word. */
const MOST_FOUND = 10_000;
const LAST_CHARACTER = '\u{10FFFF}';

const entriesWithPairIn = (table: string) => `SELECT s.entry_id AS id FROM ${table} p
  JOIN terms s ON s.lang = p.lang AND s.key = p.source_key
  JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id AND t.lang = 'en' AND t.key = p.target_key`;

const MARKED: Record<EntryMark, string> = {
  unsettled: 'SELECT id FROM entries WHERE readings IS NOT NULL',
  forbidden: `SELECT entry_id AS id FROM terms WHERE usage = 'forbidden'`,
  rejected: entriesWithPairIn(REJECTED_PAIRS),
  abbreviated: 'SELECT entry_id AS id FROM terms WHERE abbreviation',
  senses: entriesWithPairIn(UNDECIDED_LINKS),
  'no-domain':
    'SELECT id FROM entries e WHERE NOT EXISTS (SELECT 1 FROM entry_domains WHERE entry_id = e.id)',
};

/** A query of entry ids for each filter that is set, the narrowest first. */
function filtersOf({ mark, domain, dictionaryId, lang }: EntryQuery): string[] {
  // A section or class takes in the codes under it, but no label that begins with its letter.
  const under = `domain > @domain AND domain < @domain || '~' AND domain GLOB '[A-H][0-9][0-9]*'`;
  return [
    mark && MARKED[mark],
    domain &&
      `SELECT entry_id AS id FROM entry_domains WHERE domain = @domain${ipcLevels(domain).length > 0 ? ` OR ${under}` : ''}`,
    dictionaryId && 'SELECT id FROM entries WHERE dictionary_id = @dictionaryId',
    lang && 'SELECT entry_id AS id FROM terms WHERE lang = @lang',
  ].filter((filter) => typeof filter === 'string');
}

const passes = (filters: readonly string[], id: string) =>
  ['1', ...filters.map((filter) => `EXISTS (SELECT 1 FROM (${filter}) f WHERE f.id = ${id})`)].join(' AND ');

/** As JSON, a million numbers cross from SQLite many times faster than as rows. */
function selectIds(db: Db, select: string, query: EntryQuery, more = {}): number[] {
  const { ids } = sql<{ ids: string }>(db, `SELECT json_group_array(id) AS ids FROM (${select})`).get({
    ...query,
    domain: tidyDomain(query.domain ?? ''),
    ...more,
  })!;
  return JSON.parse(ids) as number[];
}

/** Terms that begin with the search come first, in the order of their keys, then those that have it inside. */
function searchIds(db: Db, query: EntryQuery, most = MOST_FOUND): number[] {
  const { search } = query;
  const sources = SOURCE_LANGS.map((termLang) => ({ termLang, key: termKey(termLang, search) }));
  // A half-typed word can look like a plural: "bacteria" on the way to "bacterial".
  const asTyped = english.fold(search).text.trim().replace(/[ -]+/g, ' ');
  const targets = [...new Set([english.key(search), asTyped])].map((key) => ({ termLang: 'en', key }));
  const found = new Set<number>();
  function collect(where: string, keys: { termLang: string; key: string }[]): void {
    for (const key of keys) {
      if (!key.key || found.size > most) continue;
      const select = `SELECT entry_id AS id FROM terms found INDEXED BY terms_by_key
        WHERE lang = @termLang AND ${where} AND ${passes(filtersOf(query), 'found.entry_id')}
        ORDER BY key LIMIT ${Number.isFinite(most) ? 2 * most : -1}`;
      for (const id of selectIds(db, select, query, key)) found.add(id);
    }
  }
  collect(`key >= @key AND key < @key || '${LAST_CHARACTER}'`, [...targets, ...sources]);
  if (!query.beginningsOnly) collect('instr(key, @key) > 1', hasCjk(search) ? sources : targets);
  return [...found].slice(0, most + 1);
}

/** Each id at its first place. A `Set` would take a second over a term bank. */
function withoutRepeats(ids: number[]): number[] {
  const seen = new Uint8Array(ids.reduce((a, b) => Math.max(a, b), 0) + 1);
  return ids.filter((id) => !seen[id] && (seen[id] = 1));
}

function orderedIds(db: Db, query: EntryQuery): number[] {
  const [first = 'SELECT id FROM entries', ...others] = filtersOf(query);
  const passing = () =>
    selectIds(db, `SELECT id FROM (${first}) found WHERE ${passes(others, 'found.id')}`, query);
  if ((query.order ?? 'newest') === 'newest')
    return withoutRepeats(Array.from(Uint32Array.from(passing()).sort().reverse()));
  const side = query.order === 'english' ? `lang = 'en'` : `lang > 'en'`;
  const sorted = selectIds(db, `SELECT entry_id AS id FROM terms WHERE ${side} ORDER BY lang, key`, query);
  if (filtersOf(query).length === 0) return withoutRepeats(sorted);
  const wanted = new Set(passing());
  return sorted.filter((id) => wanted.delete(id));
}

/** The list is kept, so that scrolling through it costs nothing more. */
const keptList = cachedUntilChanged(['lexicon', 'lexicon analysis'], (db, query: EntryQuery) =>
  (query.search.trim() ? searchIds : orderedIds)(db, query),
);

function stretchOfList(db: Db, query: EntryQuery, offset: number, count: number) {
  const isSearch = query.search.trim() !== '';
  if (!isSearch && filtersOf(query).length === 0 && (query.order ?? 'newest') === 'newest') {
    const { total } = sql<{ total: number }>(db, 'SELECT count(*) AS total FROM entries').get()!;
    const select = 'SELECT id FROM entries ORDER BY id DESC LIMIT @count OFFSET @offset';
    return { total, cutShort: false, ids: selectIds(db, select, query, { count, offset }) };
  }
  const ids = keptList(db, { ...query });
  const total = isSearch ? Math.min(ids.length, MOST_FOUND) : ids.length;
  return {
    total,
    cutShort: total < ids.length,
    ids: ids.slice(offset, Math.min(total, offset + count)),
  };
}

export function listEntries(db: Db, query: EntryQuery, offset = 0): EntryPage {
  const { ids, ...size } = stretchOfList(db, query, offset, ENTRY_PAGE_SIZE);
  return { ...size, offset, entries: readEntries(db, ids) };
}

export function listEntryIds(db: Db, query: EntryQuery, offset: number, count: number): number[] {
  return stretchOfList(db, query, offset, count).ids;
}

/** However many they are. Undefined where nothing narrows the lexicon. */
export function selectedIds(
  db: Db,
  { query = { search: '' }, entryIds }: EntrySelection,
): Set<number> | undefined {
  const chosen = entryIds && new Set(entryIds);
  const isSearch = query.search.trim() !== '';
  if (!isSearch && filtersOf(query).length === 0) return chosen;
  const listed = isSearch ? searchIds(db, query, Infinity) : orderedIds(db, { ...query, order: 'newest' });
  return new Set(listed.filter((id) => chosen?.has(id) ?? true));
}

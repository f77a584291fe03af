import type { EntryDetail, ListedEntry, ListedTerm, TermRecord } from '../../../../shared/lexicon.ts';
import { type Message, msg } from '../../../../shared/message.ts';
import { languages } from '../../../engine/languages/index.ts';
import { importNameSql } from '../imports/import-rows.ts';
import { isRejected } from '../pairs/fragments.ts';
import { type Db, sql } from '../../store/db.ts';
import { TERM_COLUMNS } from './entries.ts';
import { stepsOnEntry } from './entry-history.ts';
import { relationsOf } from './relations.ts';

type EntryRow = Omit<ListedEntry, 'terms' | 'domains' | 'unsettled'> & { domains: string; unsettled: number };
type TermRow = Omit<Required<TermRecord>, 'abbreviation'> & {
  id: number;
  abbreviation: number;
  rejectedFor: string;
};

const ENTRY = `SELECT e.id, e.part_of_speech AS partOfSpeech, d.id AS dictionaryId, d.name AS dictionary,
    e.readings IS NOT NULL AS unsettled,
    (SELECT json_group_array(domain ORDER BY id) FROM entry_domains WHERE entry_id = e.id) AS domains
  FROM entries e CROSS JOIN dictionaries d ON d.id = e.dictionary_id WHERE e.id = ?`;

const TERMS = `SELECT t.id, t.lang, t.text, ${TERM_COLUMNS},
    (SELECT json_group_array(s.text) FROM terms s INDEXED BY terms_by_entry
     WHERE s.entry_id = t.entry_id AND t.lang = 'en' AND ${isRejected('s.lang', 's.key', 't.key')}) AS rejectedFor
  FROM terms t WHERE t.entry_id = ? ORDER BY t.id`;

const toTerm = (row: TermRow): ListedTerm => ({
  ...row,
  abbreviation: row.abbreviation === 1,
  displayLang: row.lang === 'en' ? 'en' : languages[row.lang].displayLang(row.text),
  rejectedFor: JSON.parse(row.rejectedFor) as string[],
});

/** Those of the entries that still exist, in the given order. */
export const readEntries = (db: Db, ids: readonly number[]): ListedEntry[] =>
  ids
    .flatMap((id) => sql<EntryRow>(db, ENTRY).get(id) ?? [])
    .map((row) => ({
      ...row,
      unsettled: row.unsettled === 1,
      domains: JSON.parse(row.domains) as string[],
      terms: sql<TermRow>(db, TERMS).all(row.id).map(toTerm),
    }));

function originOf(db: Db, entryId: number, file: string | null): Message {
  if (file !== null) return msg('Imported from {file}', { file });
  const first = stepsOnEntry(db, entryId).at(-1);
  if (!first) return msg('Added to this workspace');
  return first.scope === 'terms'
    ? msg('Accepted by {author}', { author: first.author })
    : msg('Entered by {author}', { author: first.author });
}

export function readEntry(db: Db, id: number): EntryDetail | null {
  const [entry] = readEntries(db, [id]);
  if (!entry) return null;
  const { readings, file, ...texts } = sql<
    Pick<EntryDetail, 'definition' | 'note' | 'raw'> & Record<'readings' | 'file', string | null>
  >(
    db,
    `SELECT definition, note, raw, readings, ${importNameSql('import_id')} AS file
     FROM entries WHERE id = ?`,
  ).get(id)!;
  return {
    ...entry,
    ...texts,
    readings: JSON.parse(readings ?? '[]') as TermRecord[][],
    origin: originOf(db, id, file),
    relations: relationsOf(db, id),
  };
}

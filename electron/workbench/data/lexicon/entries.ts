import type { EntryRecord, TermRecord } from '../../../../shared/lexicon.ts';
import { termKey } from '../pairs/keys.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';

export { OWN_DICTIONARY_ID } from '../../../../shared/lexicon.ts';

/** What an undoable change of entries must journal. */
export const ENTRY_TABLES = ['entries', 'entry_domains', 'terms'];

/** For a query of `terms`: the fields of a `TermRecord` beside its language and text. */
export const TERM_COLUMNS = 'usage, abbreviation, region, reference, process_status AS status';

const valuesOf = ({
  lang,
  text,
  usage,
  abbreviation = false,
  region = '',
  reference = '',
  status = '',
}: TermRecord) => [lang, text, termKey(lang, text), usage, Number(abbreviation), region, reference, status];
const WRITTEN = '(lang, text, key, usage, abbreviation, region, reference, process_status';

/** Call inside `write`. */
export function addTerm(db: Db, entryId: number, term: TermRecord): void {
  sql(db, `INSERT INTO terms ${WRITTEN}, entry_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`).run(
    ...valuesOf(term),
    entryId,
  );
}

/** Call inside `write`. */
export function replaceTerm(db: Db, termId: number, term: TermRecord): void {
  sql(db, `UPDATE terms SET ${WRITTEN}) = (?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?`).run(
    ...valuesOf(term),
    termId,
  );
}

/** Call inside `write`. A domain that the entry has already is passed over. */
export function addDomain(db: Db, entryId: number, domain: string): void {
  sql(db, 'INSERT OR IGNORE INTO entry_domains (entry_id, domain) VALUES (?, ?)').run(entryId, domain);
}

/** Call inside `write`. */
export function addEntry(db: Db, entry: EntryRecord, dictionaryId: number, importId?: number): number {
  const { partOfSpeech = '', definition = '', note = '', raw = '', readings } = entry;
  const entryId = insert(
    db,
    `INSERT INTO entries (dictionary_id, import_id, part_of_speech, definition, note, raw, readings)
     VALUES (?, ?, ?, ?, ?, ?, ?)`,
    ...[dictionaryId, importId, partOfSpeech, definition, note, raw],
    readings?.length ? JSON.stringify(readings) : null,
  );
  for (const term of entry.terms) addTerm(db, entryId, term);
  for (const domain of entry.domains ?? []) addDomain(db, entryId, domain);
  markChanged(db, 'lexicon');
  return entryId;
}

export const findDomainRow = (db: Db, entryId: number, domain: string) =>
  sql<number>(db, 'SELECT id FROM entry_domains WHERE entry_id = ? AND domain = ?')
    .pluck()
    .get(entryId, domain);

import type { EntryRecord, TermLang } from '../../../shared/lexicon.ts';
import { english } from '../../engine/text/english.ts';
import { languages } from '../../engine/text/language.ts';
import { type Db, insert, sql } from '../store/db.ts';

export const OWN_DICTIONARY_ID = 1;
/** What an undoable change of entries must journal. */
export const ENTRY_TABLES = ['entries', 'entry_domains', 'terms'];

export const termKey = (lang: TermLang, text: string) =>
  (lang === 'en' ? english : languages[lang]).key(text);

/** Call inside `write`. */
export function addEntry(db: Db, entry: EntryRecord, dictionaryId: number, importId?: number): number {
  const entryId = insert(
    db,
    'INSERT INTO entries (dictionary_id, import_id, part_of_speech, definition, note, raw) VALUES (?, ?, ?, ?, ?, ?)',
    ...[
      dictionaryId,
      importId,
      entry.partOfSpeech ?? '',
      entry.definition ?? '',
      entry.note ?? '',
      entry.raw ?? '',
    ],
  );
  for (const { lang, text, usage, abbreviation } of entry.terms) {
    sql(
      db,
      'INSERT INTO terms (entry_id, lang, text, key, usage, abbreviation) VALUES (?, ?, ?, ?, ?, ?)',
    ).run(...[entryId, lang, text, termKey(lang, text), usage, Number(abbreviation ?? false)]);
  }
  for (const domain of new Set(entry.domains)) {
    sql(db, 'INSERT INTO entry_domains (entry_id, domain) VALUES (?, ?)').run(entryId, domain);
  }
  return entryId;
}

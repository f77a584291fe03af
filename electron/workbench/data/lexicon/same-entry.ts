import type { FiledEntry } from '../../../../shared/imports.ts';
import type { TermRecord } from '../../../../shared/lexicon.ts';
import type { OwnedRow } from '../imports/shares.ts';
import { termKey } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';

type HeldEntry = OwnedRow & Record<'dictionary' | 'partOfSpeech' | 'definition' | 'note' | 'raw', string>;

const CANDIDATE = `SELECT e.id, e.import_id AS importId, d.name AS dictionary, e.part_of_speech AS partOfSpeech,
    e.definition, e.note, e.raw
  FROM entries e JOIN dictionaries d ON d.id = e.dictionary_id WHERE e.id = ?`;

function hasTerm(db: Db, entryId: number, { lang, text, usage }: TermRecord): boolean {
  const query = `SELECT 1 FROM terms WHERE entry_id = ? AND +lang = ? AND +key = ? AND (usage = 'forbidden') = ?`;
  return Boolean(sql(db, query).get(entryId, lang, termKey(lang, text), Number(usage === 'forbidden')));
}

/** An entry that says all that this one does, or that came from the same row and may have been corrected since. */
export function findSameEntry(db: Db, entry: FiledEntry, dictionary?: string): HeldEntry | undefined {
  const { lang, text } = entry.terms.find((term) => term.lang !== 'en')!;
  const saysAll = (candidate: HeldEntry) =>
    (['partOfSpeech', 'definition', 'note'] as const).every(
      (field) => !entry[field] || entry[field] === candidate[field],
    ) &&
    (entry.raw === candidate.raw && entry.readings
      ? true
      : entry.terms.every((term) => hasTerm(db, candidate.id, term)));
  return sql<{ id: number }>(db, 'SELECT entry_id AS id FROM terms WHERE lang = ? AND key = ?')
    .all(lang, termKey(lang, text))
    .map(({ id }) => sql<HeldEntry>(db, CANDIDATE).get(id)!)
    .find((candidate) => (!dictionary || candidate.dictionary === dictionary) && saysAll(candidate));
}

import type { FiledEntry } from '../../../../shared/imports.ts';
import type { TermRecord } from '../../../../shared/lexicon.ts';
import { isSingularOf } from '../../../engine/languages/en/number.ts';
import type { OwnedRow } from '../imports/shares.ts';
import { termKey } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { TERM_COLUMNS } from './entries.ts';

type HeldEntry = OwnedRow & Record<'dictionary' | 'partOfSpeech' | 'definition' | 'note' | 'raw', string>;

const CANDIDATE = `SELECT e.id, e.import_id AS importId, d.name AS dictionary, e.part_of_speech AS partOfSpeech,
    e.definition, e.note, e.raw
  FROM entries e JOIN dictionaries d ON d.id = e.dictionary_id WHERE e.id = ?`;

/** A held plural does not stand for its singular, which would be lost. */
function hasTerm(db: Db, entryId: number, term: TermRecord): boolean {
  const { lang, text, usage } = term;
  return sql<TermRecord>(
    db,
    `SELECT text, ${TERM_COLUMNS} FROM terms WHERE entry_id = ? AND +lang = ? AND +key = ?`,
  )
    .all(entryId, lang, termKey(lang, text))
    .some(
      (held) =>
        (held.usage === 'forbidden') === (usage === 'forbidden') &&
        !(lang === 'en' && text !== held.text && isSingularOf(text, held.text)) &&
        (['region', 'reference', 'status'] as const).every(
          (field) => !term[field] || term[field] === held[field],
        ),
    );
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

import { tidyDomain } from '../../../../shared/domains.ts';
import type { FiledEntry } from '../../../../shared/imports.ts';
import type { TermRecord } from '../../../../shared/lexicon.ts';
import type { Records } from '../../../formats/base/read-context.ts';
import { addEntry, termKey } from '../../data/lexicon/entries.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';
import { flawOf, type ImportRun, storeAll, withoutFlawed } from './import-run.ts';
import { addShare, joinShareholders, type OwnedRow, shareOwnedRow } from './shares.ts';

const MAX_TERM_LENGTH = 500;

type Candidate = OwnedRow & Record<'dictionary' | 'partOfSpeech' | 'definition' | 'note' | 'raw', string>;

const CANDIDATE = `SELECT e.id, e.import_id AS importId, d.name AS dictionary, e.part_of_speech AS partOfSpeech,
    e.definition, e.note, e.raw
  FROM entries e JOIN dictionaries d ON d.id = e.dictionary_id WHERE e.id = ?`;

function hasTerm(db: Db, entryId: number, { lang, text, usage }: TermRecord): boolean {
  const query = `SELECT 1 FROM terms WHERE entry_id = ? AND +lang = ? AND +key = ? AND (usage = 'forbidden') = ?`;
  return Boolean(sql(db, query).get(entryId, lang, termKey(lang, text), Number(usage === 'forbidden')));
}

/** An entry that says all that this one does, or that came from the same row and may have been corrected since. */
function findSame(db: Db, entry: FiledEntry, dictionary?: string): Candidate | undefined {
  const { lang, text } = entry.terms.find((term) => term.lang !== 'en')!;
  const saysAll = (candidate: Candidate) =>
    (['partOfSpeech', 'definition', 'note'] as const).every(
      (field) => !entry[field] || entry[field] === candidate[field],
    ) &&
    (entry.raw === candidate.raw && entry.readings
      ? true
      : entry.terms.every((term) => hasTerm(db, candidate.id, term)));
  return sql<{ id: number }>(db, 'SELECT entry_id AS id FROM terms WHERE lang = ? AND key = ?')
    .all(lang, termKey(lang, text))
    .map(({ id }) => sql<Candidate>(db, CANDIDATE).get(id)!)
    .find((candidate) => (!dictionary || candidate.dictionary === dictionary) && saysAll(candidate));
}

function addDomains({ db, importId }: ImportRun, entryId: number, domains: readonly string[]): void {
  for (const domain of domains) {
    const known = sql<{ id: number }>(
      db,
      'SELECT id FROM entry_domains WHERE entry_id = ? AND domain = ?',
    ).get(entryId, domain);
    if (known) joinShareholders(db, importId, 'entry_domains', known.id);
    else {
      const id = insert(db, 'INSERT INTO entry_domains (entry_id, domain) VALUES (?, ?)', entryId, domain);
      addShare(db, importId, 'entry_domains', id);
      markChanged(db, 'lexicon');
    }
  }
}

function dictionaryNamed({ db, importId }: ImportRun, name: string): number {
  const known = sql<{ id: number }>(db, 'SELECT id FROM dictionaries WHERE name = ?').get(name);
  if (known) {
    joinShareholders(db, importId, 'dictionaries', known.id);
    return known.id;
  }
  const id = insert(db, 'INSERT INTO dictionaries (name) VALUES (?)', name);
  addShare(db, importId, 'dictionaries', id);
  return id;
}

/** An entry for which no dictionary is named merges with one in any, and is otherwise filed in `fallbackDictionary`. */
export async function storeEntries(run: ImportRun, entries: Records<FiledEntry>, fallbackDictionary: string) {
  const { db, importId, reading } = run;
  const dictionaryIds = new Map<string, number>();
  let toReview = 0;
  const sound = withoutFlawed(entries, reading, ({ terms }) =>
    flawOf(
      terms.map(({ text }) => text),
      MAX_TERM_LENGTH,
    ),
  );
  const counts = await storeAll(run, sound, (entry) => {
    const dictionary = reading.dictionary ?? entry.dictionary;
    const domains = [...(entry.domains ?? []), ...(reading.domain ? [reading.domain] : [])].map(tidyDomain);
    const same = findSame(db, entry, dictionary);
    const name = same?.dictionary ?? dictionary ?? fallbackDictionary;
    const dictionaryId = dictionaryIds.get(name) ?? dictionaryNamed(run, name);
    dictionaryIds.set(name, dictionaryId);
    if (same) {
      shareOwnedRow(db, importId, 'entries', same);
      addDomains(run, same.id, domains);
      return false;
    }
    addEntry(db, { ...entry, domains }, dictionaryId, importId);
    if (entry.readings) toReview++;
    return true;
  });
  return { ...counts, toReview };
}

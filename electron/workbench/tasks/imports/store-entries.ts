import { tidyDomain } from '../../../../shared/domains.ts';
import type { FiledEntry } from '../../../../shared/imports.ts';
import type { Records } from '../../../formats/base/read-context.ts';
import { addShare, joinShareholders, shareOwnedRow } from '../../data/imports/shares.ts';
import { addDictionary, findDictionary } from '../../data/lexicon/dictionaries.ts';
import { addDomain, addEntry, findDomainRow } from '../../data/lexicon/entries.ts';
import { findSameEntry } from '../../data/lexicon/same-entry.ts';
import { markChanged } from '../../store/revisions.ts';
import { flawOf, type ImportRun, storeAll, withoutFlawed } from './import-run.ts';
import { entryLinker } from './link-entries.ts';

const MAX_TERM_LENGTH = 500;

function addDomains({ db, importId }: ImportRun, entryId: number, domains: readonly string[]): void {
  for (const domain of domains) {
    const known = findDomainRow(db, entryId, domain);
    if (known) joinShareholders(db, importId, 'entry_domains', known);
    else {
      addDomain(db, entryId, domain);
      addShare(db, importId, 'entry_domains', findDomainRow(db, entryId, domain)!);
      markChanged(db, 'lexicon');
    }
  }
}

function dictionaryNamed({ db, importId }: ImportRun, name: string, general: boolean): number {
  const known = findDictionary(db, name);
  if (known) {
    joinShareholders(db, importId, 'dictionaries', known);
    return known;
  }
  const id = addDictionary(db, name, general);
  addShare(db, importId, 'dictionaries', id);
  return id;
}

/** An entry for which no dictionary is named is filed in `fallbackDictionary`. It merges only within its dictionary. */
export async function storeEntries(
  run: ImportRun,
  entries: Records<FiledEntry>,
  fallbackDictionary: string,
  general = false,
) {
  const { db, importId, reading } = run;
  const dictionaryIds = new Map<string, number>();
  const linker = entryLinker(run);
  let toReview = 0;
  const sound = withoutFlawed(entries, reading, ({ terms }) =>
    flawOf(
      terms.map(({ text }) => text),
      MAX_TERM_LENGTH,
    ),
  );
  const counts = await storeAll(run, sound, (entry) => {
    const name = reading.dictionary ?? entry.dictionary ?? fallbackDictionary;
    const domains = [...(entry.domains ?? []), ...(reading.domain ? [reading.domain] : [])].map(tidyDomain);
    const same = findSameEntry(db, entry, name);
    const dictionaryId = dictionaryIds.get(name) ?? dictionaryNamed(run, name, general);
    dictionaryIds.set(name, dictionaryId);
    if (same) {
      shareOwnedRow(db, importId, 'entries', same);
      addDomains(run, same.id, domains);
      linker.note(entry, same.id);
      return false;
    }
    linker.note(entry, addEntry(db, { ...entry, domains }, dictionaryId, importId));
    if (entry.readings) toReview++;
    return true;
  });
  linker.finish();
  return { ...counts, toReview };
}

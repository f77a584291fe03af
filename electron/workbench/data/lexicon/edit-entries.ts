import { isDeepStrictEqual } from 'node:util';
import type { EntryChange } from '../../../../shared/api/lexicon.ts';
import { tidyDomain } from '../../../../shared/domains.ts';
import type { Action } from '../../../../shared/history.ts';
import type { EntryDetail } from '../../../../shared/lexicon.ts';
import { msg } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import { editStep, entryIsGone, headword } from './edit-step.ts';
import { checkedTerm } from './edit-terms.ts';
import { addDomain, addEntry, addTerm, replaceTerm } from './entries.ts';
import { mergedEntry } from './merged-entry.ts';
import { readEntry } from './read-entries.ts';
import { setRelation } from './relations.ts';
import { guessLanguage } from './term-language.ts';

interface NewEntry {
  lang?: SourceLang;
  source: string;
  target: string;
  dictionaryId: number;
  domains: string[];
}

export function createEntry(db: Db, { lang, source, target, dictionaryId, domains }: NewEntry) {
  const terms = [
    checkedTerm({ lang: lang ?? guessLanguage(db, source), text: source, usage: 'preferred' }),
    checkedTerm({ lang: 'en', text: target, usage: 'preferred' }),
  ];
  let entryId = 0;
  const action = editStep(db, msg('Added {source} → {target}', { source, target }), [], () => {
    return (entryId = addEntry(db, { terms, domains: domains.map(tidyDomain) }, dictionaryId));
  });
  return { entryId, action };
}

const COLUMNS = {
  dictionaryId: 'dictionary_id',
  partOfSpeech: 'part_of_speech',
  definition: 'definition',
  note: 'note',
} as const;

function applyChange(db: Db, id: number, change: EntryChange): void {
  if (!sql(db, 'SELECT 1 FROM entries WHERE id = ?').get(id)) return;
  for (const [field, column] of Object.entries(COLUMNS)) {
    const value = change[field as keyof typeof COLUMNS];
    if (value !== undefined)
      sql(db, `UPDATE entries SET ${column} = @value WHERE id = @id AND ${column} <> @value`).run({
        id,
        value,
      });
  }
  for (const domain of change.removeDomains ?? [])
    sql(db, 'DELETE FROM entry_domains WHERE entry_id = ? AND domain IN (?, ?)').run(
      id,
      domain,
      tidyDomain(domain),
    );
  for (const domain of change.addDomains ?? []) addDomain(db, id, tidyDomain(domain));
  if (change.usage) {
    sql(db, `UPDATE terms SET usage = @usage WHERE entry_id = @id AND +lang = 'en' AND usage <> @usage`).run({
      id,
      usage: change.usage,
    });
  }
}

export function changeEntries(db: Db, entryIds: readonly number[], change: EntryChange): Action {
  const label =
    entryIds.length === 1
      ? msg('Edited {term}', { term: headword(db, entryIds[0]) })
      : msg('Edited {count, number} entries', { count: entryIds.length });
  return editStep(db, label, entryIds, () => entryIds.forEach((id) => applyChange(db, id, change)));
}

const deleteEntry = (db: Db, id: number) => sql(db, 'DELETE FROM entries WHERE id = ?').run(id);

export function removeEntries(db: Db, entryIds: readonly number[]): Action {
  const label =
    entryIds.length === 1
      ? msg('Deleted {term}', { term: headword(db, entryIds[0]) })
      : msg('Deleted {count, number} entries', { count: entryIds.length });
  return editStep(db, label, entryIds, () => entryIds.forEach((id) => deleteEntry(db, id)));
}

function absorb(db: Db, entries: EntryDetail[]): void {
  const [kept, ...others] = entries;
  const { terms, partOfSpeech, definition, note, raw, domains, relations } = mergedEntry(entries);
  for (const term of terms) {
    const held = kept.terms.find(({ id }) => id === term.id);
    if (!held) addTerm(db, kept.id, term);
    else if (!isDeepStrictEqual(held, term)) replaceTerm(db, term.id, term);
  }
  applyChange(db, kept.id, { partOfSpeech, definition, note, addDomains: domains });
  sql(db, 'UPDATE entries SET raw = ? WHERE id = ?').run(raw, kept.id);
  for (const { entryId, kind } of relations) setRelation(db, kept.id, entryId, kind);
  for (const { id } of others) deleteEntry(db, id);
}

/** Makes one entry of each group. Groups may share entries. */
export function mergeEntries(db: Db, groups: readonly (readonly number[])[]): Action {
  const entryIds = [...new Set(groups.flat())];
  return editStep(db, msg('Merged {count, number} entries', { count: entryIds.length }), entryIds, () => {
    const mergedInto = new Map<number, number>();
    const survivor = (id: number): number => (mergedInto.has(id) ? survivor(mergedInto.get(id)!) : id);
    for (const group of groups) {
      const ids = [...new Set(group.map(survivor))];
      const entries = ids.flatMap((id) => readEntry(db, id) ?? []);
      if (entries.length < ids.length) throw entryIsGone();
      absorb(db, entries);
      for (const id of ids.slice(1)) mergedInto.set(id, ids[0]);
    }
  });
}

import type { Action } from '../../../../shared/history.ts';
import type { TermRecord } from '../../../../shared/lexicon.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { takeBackDecision } from '../pairs/decisions.ts';
import { pairKeys, termKey, type TermPair } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { editStep, entryIsGone, headword } from './edit-step.ts';
import { addTerm, replaceTerm, TERM_COLUMNS } from './entries.ts';
import { readEntry } from './read-entries.ts';

export function checkedTerm(term: TermRecord): TermRecord {
  if (!termKey(term.lang, term.text)) throw new UserError(msg('A term needs at least one letter or digit.'));
  return { ...term, text: term.text.replace(/\s+/g, ' ').trim() };
}

function refuseRepeat(db: Db, entryId: number, { lang, text }: TermRecord, termId = 0): void {
  const same = sql(db, 'SELECT 1 FROM terms WHERE entry_id = ? AND lang = ? AND text = ? AND id <> ?');
  if (same.get(entryId, lang, text, termId))
    throw new UserError(msg('This entry has {text} already.', { text }));
}

function storedTerm(db: Db, termId: number) {
  const term = sql<Omit<TermRecord, 'abbreviation'> & { entryId: number; abbreviation: number }>(
    db,
    `SELECT entry_id AS entryId, lang, text, ${TERM_COLUMNS} FROM terms WHERE id = ?`,
  ).get(termId);
  if (!term) throw entryIsGone();
  return { ...term, abbreviation: term.abbreviation === 1 };
}

const editEntry = (db: Db, entryId: number, change: () => void) =>
  editStep(db, msg('Edited {term}', { term: headword(db, entryId) }), [entryId], change);

export const enterTerm = (db: Db, entryId: number, term: TermRecord): Action =>
  editEntry(db, entryId, () => {
    refuseRepeat(db, entryId, checkedTerm(term));
    addTerm(db, entryId, checkedTerm(term));
  });

function refuseOneSided(db: Db, entryId: number): void {
  const { sides } = sql<{ sides: number }>(
    db,
    `SELECT count(DISTINCT lang = 'en') AS sides FROM terms WHERE entry_id = ?`,
  ).get(entryId)!;
  if (sides < 2)
    throw new UserError(msg('An entry needs a source term and an English one. Delete the entry instead.'));
}

export function changeTerm(db: Db, termId: number, change: Partial<TermRecord>): Action {
  const { entryId, ...stored } = storedTerm(db, termId);
  const {
    lang = stored.lang,
    text = stored.text,
    usage = stored.usage,
    abbreviation = stored.abbreviation,
    region = stored.region,
    reference = stored.reference,
    status = stored.status,
  } = change;
  const term = checkedTerm({ lang, text, usage, abbreviation, region, reference, status });
  return editEntry(db, entryId, () => {
    refuseRepeat(db, entryId, term, termId);
    replaceTerm(db, termId, term);
    if (lang !== stored.lang) refuseOneSided(db, entryId);
  });
}

export function removeTerm(db: Db, termId: number): Action {
  const { entryId } = storedTerm(db, termId);
  return editEntry(db, entryId, () => {
    sql(db, 'DELETE FROM terms WHERE id = ?').run(termId);
    refuseOneSided(db, entryId);
  });
}

/** Settles a glossary row that has several readings: on one of them, or on its terms as they stand. */
export function chooseReading(db: Db, entryId: number, reading?: number): Action {
  const terms = reading === undefined ? undefined : readEntry(db, entryId)?.readings[reading];
  if (reading !== undefined && !terms) throw new UserError(msg('This entry no longer has that reading.'));
  return editStep(db, msg('Chose the reading of {term}', { term: headword(db, entryId) }), [entryId], () => {
    sql(db, 'UPDATE entries SET readings = NULL WHERE id = ?').run(entryId);
    if (terms) sql(db, 'DELETE FROM terms WHERE entry_id = ?').run(entryId);
    for (const term of terms ?? []) addTerm(db, entryId, term);
  });
}

interface Settlement extends TermPair {
  entryIds: readonly number[];
  usage: 'preferred' | 'forbidden';
}

/** Gives one English the same usage in all these entries. Preferring it makes its preferred rivals admitted. */
export function settleConflict(db: Db, { entryIds, usage, ...pair }: Settlement): Action {
  const keyed = { ...pair, ...pairKeys(pair) };
  const names = { source: pair.source, target: pair.target };
  const label =
    usage === 'preferred'
      ? msg('Preferred {source} → {target}', names)
      : msg('Forbade {source} → {target}', names);
  const setUsage = (to: string, where: string) =>
    sql(
      db,
      `UPDATE terms SET usage = @to WHERE entry_id IN (SELECT value FROM json_each(@ids))
       AND +lang = 'en' AND usage <> @to AND ${where}`,
    ).run({ to, ids: JSON.stringify(entryIds), key: keyed.targetKey });
  return editStep(db, label, entryIds, () => {
    setUsage(usage, 'key = @key');
    if (usage === 'forbidden') return;
    setUsage('admitted', `key <> @key AND usage = 'preferred'`);
    takeBackDecision(db, keyed, 'rejected');
  });
}

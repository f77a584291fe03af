import type { Action } from '../../../../shared/history.ts';
import { MOST_ENTRIES_IN_A_STEP } from '../../../../shared/lexicon.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { respellApproved, takeBackDecision } from '../pairs/decisions.ts';
import type { KeyedPair } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { ENTRY_TABLES, OWN_DICTIONARY_ID } from './entries.ts';

const tooManyEntries = () =>
  new UserError(
    msg(
      'At most {most, number} entries can be changed in one step. Narrow the list, or remove a whole import.',
      {
        most: MOST_ENTRIES_IN_A_STEP,
      },
    ),
  );

export const entryIsGone = () => new UserError(msg('This entry is no longer in the lexicon.'));

const PAIRS = `SELECT s.lang, s.key AS sourceKey, t.key AS targetKey, s.text AS source, t.text AS target,
    'forbidden' NOT IN (s.usage, t.usage) AS allowed
  FROM terms s CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
  WHERE +s.lang <> 'en' AND t.lang = 'en'`;

const pairsOfEntries = (db: Db, entryIds: readonly number[]) =>
  new Map(
    sql<KeyedPair & { allowed: number }>(
      db,
      `${PAIRS} AND s.entry_id IN (SELECT value FROM json_each(?)) ORDER BY allowed DESC`,
    )
      .all(JSON.stringify(entryIds))
      .map((pair) => [`${pair.lang}\t${pair.sourceKey}\t${pair.targetKey}`, pair]),
  );

const isInOwnDictionary = (db: Db, pair: KeyedPair) =>
  sql(
    db,
    `${PAIRS} AND s.lang = @lang AND s.key = @sourceKey AND t.key = @targetKey
     AND (SELECT dictionary_id FROM entries WHERE id = s.entry_id) = ${OWN_DICTIONARY_ID}`,
  ).get(pair) !== undefined;

/**
 * One undoable change of entries, which keeps the decisions on pairs in step: a pair that is deleted, edited away or
 * forbidden is no longer approved, and one that is entered is no longer rejected. `change` may return a new entry.
 */
export function editStep(
  db: Db,
  label: Message,
  entryIds: readonly number[],
  change: () => number | void,
): Action {
  if (entryIds.length > MOST_ENTRIES_IN_A_STEP) throw tooManyEntries();
  return undoable(db, { scope: 'lexicon', label, tables: ['pairs', ...ENTRY_TABLES] }, () => {
    const before = pairsOfEntries(db, entryIds);
    const added = change();
    const after = pairsOfEntries(db, added ? [...entryIds, added] : entryIds);
    for (const [key, pair] of before) {
      if (!after.has(key) && !isInOwnDictionary(db, pair)) takeBackDecision(db, pair, 'approved');
    }
    for (const [key, pair] of after) {
      const was = before.get(key);
      if (was?.allowed !== pair.allowed) takeBackDecision(db, pair, pair.allowed ? 'rejected' : 'approved');
      else if (was.target !== pair.target) respellApproved(db, pair);
    }
  });
}

/** An entry's first source term, to name it by. */
export function headword(db: Db, entryId: number): string {
  const term = sql<{ text: string }>(
    db,
    `SELECT text FROM terms WHERE entry_id = ? ORDER BY lang = 'en', id`,
  ).get(entryId);
  if (!term) throw entryIsGone();
  return term.text;
}

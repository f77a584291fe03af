import type { Action } from '../../../../shared/history.ts';
import type { EntryStep, TermUsage } from '../../../../shared/lexicon.ts';
import { type Message, msg } from '../../../../shared/message.ts';
import type { PairKeys } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { readActions } from '../../store/history/actions.ts';
import { changesOfEntry } from '../../store/history/entry-changes.ts';

type Row = Record<string, string | number | null>;

const PAIR_STEPS = `SELECT action_id FROM terms s CROSS JOIN terms t ON t.entry_id = s.entry_id AND +t.lang = 'en'
  CROSS JOIN pair_steps p ON p.lang = s.lang AND p.source_key = s.key AND p.target_key = t.key WHERE s.entry_id = @entryId`;

/** Puts a step into the history of every entry that has the pair. Call inside `write`. */
export function noteStepOnPair(db: Db, keys: PairKeys, action: Action): Action {
  sql(db, 'INSERT INTO pair_steps VALUES (@lang, @sourceKey, @targetKey, @id)').run({
    ...keys,
    id: action.id,
  });
  return action;
}

/** Newest first. */
export const stepsOnEntry = (db: Db, entryId: number): Action[] =>
  readActions(db, [
    ...changesOfEntry(db, entryId).map(({ actionId }) => actionId),
    ...sql<number>(db, PAIR_STEPS).pluck().all({ entryId }),
  ]);

const USAGES: Record<TermUsage, Message> = {
  preferred: msg('preferred'),
  admitted: msg('admitted'),
  forbidden: msg('forbidden'),
};

const FIELDS: Record<string, Message | undefined> = {
  text: msg('Term'),
  usage: msg('Usage'),
  abbreviation: msg('Abbreviation'),
  region: msg('Region'),
  reference: msg('Source of the term'),
  process_status: msg('Status'),
  part_of_speech: msg('Part of speech'),
  definition: msg('Definition'),
  note: msg('Note'),
  dictionary_id: msg('Dictionary'),
};

function valueOf(db: Db, column: string, value: Row[string]): Message | string {
  if (column === 'usage') return USAGES[value as TermUsage];
  if (column === 'abbreviation') return value ? msg('yes') : msg('no');
  const dictionary = sql<{ name: string }>(db, 'SELECT name FROM dictionaries WHERE id = ?');
  return (column === 'dictionary_id' ? dictionary.get(value)?.name : String(value)) || '—';
}

function describe(db: Db, before: Row | null, after: Row | null): Message[] {
  if (before && after) {
    return Object.keys(after).flatMap((column) => {
      if (column === 'relations' && before[column] !== after[column]) return msg('Its relations changed');
      const field = FIELDS[column];
      if (!field || before[column] === after[column]) return [];
      const [from, to] = [valueOf(db, column, before[column]), valueOf(db, column, after[column])];
      const subject = column === 'usage' ? String(after.text) : field;
      return msg('{subject}: {from} → {to}', { subject, from, to });
    });
  }
  const text = (before ?? after)!.text ?? (before ?? after)!.domain;
  if (!text) return [];
  return [after ? msg('Added {text}', { text }) : msg('Removed {text}', { text })];
}

export function entryHistory(db: Db, entryId: number): EntryStep[] {
  const changes = Map.groupBy(changesOfEntry(db, entryId), ({ actionId }) => actionId);
  const parse = (image: string | null) => JSON.parse(image ?? 'null') as Row | null;
  return stepsOnEntry(db, entryId).map((step) => ({
    ...step,
    changes: (changes.get(step.id) ?? []).flatMap(({ before, after }) =>
      describe(db, parse(before), parse(after)),
    ),
  }));
}

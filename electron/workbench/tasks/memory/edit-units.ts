import type { Action } from '../../../../shared/history.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { undoable } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { learnFromMemory } from '../../learning/learn.ts';
import { currentUser } from '../../store/settings.ts';
import { type Db, now, sql } from '../../store/db.ts';

const OPENING_LENGTH = 20;

function getUnit(db: Db, unitId: number) {
  const unit = sql<{ lang: SourceLang; source: string }>(
    db,
    'SELECT lang, source FROM units WHERE id = ?',
  ).get(unitId);
  if (!unit) throw new UserError(msg('This unit is no longer in the memory.'));
  const characters = [...unit.source];
  const opening =
    characters.slice(0, OPENING_LENGTH).join('') + (characters.length > OPENING_LENGTH ? '…' : '');
  return { lang: unit.lang, opening };
}

function changeUnit(db: Db, unitId: number, label: Message, change: () => void): Action {
  const action = undoable(db, { scope: 'memory', label, tables: ['units'] }, change);
  learnFromMemory(db, unwatched, { unitId });
  return action;
}

/** A unit that a person has saved is no longer doubtful. A changed side loses the inline codes of its file. */
export function editUnit(db: Db, edit: { unitId: number; source: string; target: string }): Action {
  const { unitId } = edit;
  const { lang, opening } = getUnit(db, unitId);
  const [source, target] = [stripTags(edit.source).trim(), stripTags(edit.target).trim()];
  if (!source || !target) throw new UserError(msg('A unit needs text on both sides.'));
  return changeUnit(db, unitId, msg('Edited the unit {opening}', { opening }), () =>
    sql(
      db,
      `UPDATE units SET source = @source, source_key = @key, target = @target, confidence = 1, author = @author,
         updated_at = @at, details = json_remove(details,
           iif(source = @source, '$.unchanged', '$.source.markup'), iif(target = @target, '$.unchanged', '$.target.markup'))
       WHERE id = @unitId`,
    ).run({ unitId, source, key: languages[lang].key(source), target, author: currentUser(db), at: now() }),
  );
}

export function removeUnit(db: Db, unitId: number): Action {
  const { opening } = getUnit(db, unitId);
  return changeUnit(db, unitId, msg('Deleted the unit {opening}', { opening }), () =>
    sql(db, 'DELETE FROM units WHERE id = ?').run(unitId),
  );
}

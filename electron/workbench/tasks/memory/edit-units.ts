import type { Action } from '../../../../shared/history.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { readUnit } from '../../data/memory/read-units.ts';
import { deleteUnit, rewriteUnit } from '../../data/memory/units.ts';
import { learnFromMemory } from '../../learning/learn.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { currentUser } from '../../store/settings.ts';

const OPENING_LENGTH = 20;

function getUnit(db: Db, unitId: number) {
  const unit = readUnit(db, unitId);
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

export function editUnit(db: Db, edit: { unitId: number; source: string; target: string }): Action {
  const { unitId } = edit;
  const { lang, opening } = getUnit(db, unitId);
  const [source, target] = [stripTags(edit.source).trim(), stripTags(edit.target).trim()];
  if (!source || !target) throw new UserError(msg('A unit needs text on both sides.'));
  return changeUnit(db, unitId, msg('Edited the unit {opening}', { opening }), () =>
    rewriteUnit(db, { id: unitId, lang, source, target, author: currentUser(db) }),
  );
}

export function removeUnit(db: Db, unitId: number): Action {
  const { opening } = getUnit(db, unitId);
  return changeUnit(db, unitId, msg('Deleted the unit {opening}', { opening }), () => deleteUnit(db, unitId));
}

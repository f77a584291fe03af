import { type } from '@orpc/contract';
import * as z from 'zod';
import { type Action, ACTION_SCOPES } from '../history.ts';
import { msg } from '../message.ts';
import { type Settings, settingsSchema } from '../settings.ts';
import { browseCall, idSchema, jobCall, saveCall } from './procedure.ts';

const scopes = z.array(z.enum(ACTION_SCOPES));

export const settings = {
  get: saveCall.output(type<Settings>()),
  update: saveCall.input(settingsSchema.partial()).output(type<Settings>()),
};

export const history = {
  list: browseCall.input(z.object({ scopes, limit: z.int().min(1).max(1000) })).output(type<Action[]>()),
  undo: browseCall.input(z.object({ actionId: idSchema })).output(type<Action>()),
  redo: browseCall.input(z.object({ actionId: idSchema })).output(type<Action>()),
  undoLatest: browseCall.input(z.object({ scopes })).output(type<Action | null>()),
};

export const upkeep = {
  openSample: jobCall(msg('Opening the sample')).output(type<{ documentId: number }>()),
  /** Whether the last run left an import half done, or confirmed segments not yet mined. */
  hasLeftovers: saveCall.output(type<boolean>()),
  /** Whether an earlier release made some of its keys, or of what it has learned. */
  isBehind: saveCall.output(type<boolean>()),
  /** One step, so that other jobs get their turn between two. */
  catchUp: jobCall(msg('Bringing the workspace up to date')).output(type<{ isBehind: boolean }>()),
  isBackupDue: saveCall.output(type<boolean>()),
  backUp: jobCall(msg('Backing up the workspace')).input(
    z.object({ reason: z.enum(['automatic', 'manual']) }),
  ),
  finishLeftovers: jobCall(msg('Finishing earlier work')),
};

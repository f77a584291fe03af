import { type } from '@orpc/contract';
import { z } from 'zod';
import { type CheckReport, type CheckSettings, checkSettingsSchema } from '../checks.ts';
import { browseCall, idSchema, MAX_SEGMENT_LENGTH, saveCall } from './procedure.ts';

const documentRef = z.object({ documentId: idSchema });

export const checks = {
  /** Not on the lane of completions: the first check of a long patent takes seconds. */
  document: browseCall.input(documentRef).output(type<CheckReport>()),
  dismiss: saveCall.input(
    documentRef.extend({ key: z.string().max(2 * MAX_SEGMENT_LENGTH), dismissed: z.boolean() }),
  ),
  settings: saveCall.output(type<CheckSettings>()),
  updateSettings: saveCall.input(checkSettingsSchema.partial()),
};

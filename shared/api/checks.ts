import { type } from '@orpc/contract';
import * as z from 'zod';
import { type CheckReport, type CheckSettings, checkSettingsSchema } from '../checks.ts';
import type { OpenedDocument } from '../document-files.ts';
import { encodingSchema } from '../encodings.ts';
import { msg } from '../message.ts';
import { MAX_SEGMENT_LENGTH } from '../text.ts';
import { browseCall, type Download, idSchema, jobCall, saveCall, uploadSchema } from './procedure.ts';

const documentRef = z.object({ documentId: idSchema });
const documentFile = uploadSchema.extend({ encoding: encodingSchema.optional() });

export const checks = {
  /** Not on the lane of completions: the first check of a long patent takes seconds. */
  document: browseCall.input(documentRef).output(type<CheckReport>()),
  report: browseCall.input(documentRef).output(type<Download>()),
  /** A source and its finished English, in either order. */
  openTranslation: jobCall(msg('Aligning documents'))
    .input(z.object({ files: z.tuple([documentFile, documentFile]) }))
    .output(type<OpenedDocument>()),
  dismiss: saveCall.input(
    documentRef.extend({ key: z.string().max(2 * MAX_SEGMENT_LENGTH), dismissed: z.boolean() }),
  ),
  settings: saveCall.output(type<CheckSettings>()),
  updateSettings: saveCall.input(checkSettingsSchema.partial()),
};

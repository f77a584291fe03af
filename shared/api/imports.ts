import { type } from '@orpc/contract';
import { z } from 'zod';
import type { ImportReport, ImportSummary } from '../imports.ts';
import { msg } from '../message.ts';
import { sourceLangSchema } from '../text.ts';
import { browseCall, idSchema, jobCall, uploadSchema } from './procedure.ts';

export const imports = {
  corpus: jobCall(msg('Importing past translations'))
    .input(z.object({ file: uploadSchema, lang: sourceLangSchema.optional() }))
    .output(type<ImportReport>()),
  list: browseCall.output(type<ImportSummary[]>()),
  remove: jobCall(msg('Removing an import')).input(z.object({ importId: idSchema })),
};

import { type } from '@orpc/contract';
import * as z from 'zod';
import type { ImportReport } from '../imports.ts';
import type { JapaneseDictionaryState } from '../language-data.ts';
import { msg } from '../message.ts';
import { browseCall, jobCall, uploadSchema } from './procedure.ts';

/** Where the user has chosen to take language data from. */
export const dataOriginSchema = z.discriminatedUnion('from', [
  z.object({ from: z.literal('system') }),
  z.object({ from: z.literal('publisher') }),
  z.object({ from: z.literal('file'), file: uploadSchema }),
]);
export type DataOrigin = z.infer<typeof dataOriginSchema>;

export const languageData = {
  japaneseDictionary: browseCall.output(type<JapaneseDictionaryState>()),
  addJapaneseDictionary: jobCall(msg('Adding a Japanese dictionary'))
    .input(dataOriginSchema)
    .output(type<ImportReport>()),
  declineJapaneseDictionary: browseCall,
};

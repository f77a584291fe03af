import { type } from '@orpc/contract';
import type { ImportReport } from '../imports.ts';
import { dataOriginSchema, type JapaneseDictionaryState } from '../language-data.ts';
import { msg } from '../message.ts';
import { browseCall, jobCall } from './procedure.ts';

export const languageData = {
  japaneseDictionary: browseCall.output(type<JapaneseDictionaryState>()),
  addJapaneseDictionary: jobCall(msg('Adding a Japanese dictionary'))
    .input(dataOriginSchema)
    .output(type<ImportReport>()),
  declineJapaneseDictionary: browseCall,
};

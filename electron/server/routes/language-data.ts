import { languageData as contract } from '../../../shared/api/language-data.ts';
import type { DataOrigin } from '../../../shared/api/language-data.ts';
import type { DataChoice } from '../../workbench/tasks/language-data/language-data.ts';
import {
  addJapaneseDictionary,
  declineJapaneseDictionary,
  japaneseDictionaryState,
} from '../../workbench/tasks/language-data/japanese-dictionary.ts';
import type { Transfers } from '../base/transfers.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

/** Runs `use` on what the page chose, and then discards its upload. */
export function withChoice<T>(
  transfers: Transfers,
  origin: DataOrigin,
  use: (choice: DataChoice) => Promise<T>,
) {
  return origin.from === 'file'
    ? use(transfers.uploaded(origin.file)).finally(() => transfers.discard(origin.file.id))
    : use(origin.from);
}

export const languageData = route.router({
  japaneseDictionary: route.japaneseDictionary.handler(({ context }) => japaneseDictionaryState(context.db)),
  addJapaneseDictionary: route.addJapaneseDictionary.handler(({ context: { db, job, transfers }, input }) =>
    withChoice(transfers, input, (choice) => addJapaneseDictionary(db, job, choice)),
  ),
  declineJapaneseDictionary: route.declineJapaneseDictionary.handler(({ context }) =>
    declineJapaneseDictionary(context.db),
  ),
});

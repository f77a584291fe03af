import type { EntrySelection } from '../../../../shared/api/term-bank.ts';
import type { FiledEntry } from '../../../../shared/imports.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { safeFileName } from '../../../formats/base/files.ts';
import { writeDictionaryPage } from '../../../formats/dictionary-page/write-page.ts';
import { listDictionaries } from '../../data/lexicon/dictionaries.ts';
import { selectedIds } from '../../data/lexicon/list-entries.ts';
import { countEntries, storedEntries } from '../../data/lexicon/stored-entries.ts';
import { pairExamples } from '../../data/pairs/evidence.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';

const MOST_EXAMPLES = 2;

/** The name of the one dictionary that a selection is from, if it says so. */
export const dictionaryNameOf = (db: Db, { query }: EntrySelection) =>
  listDictionaries(db).dictionaries.find(({ id }) => id === query?.dictionaryId)?.name;

function examplesOf(db: Db, { terms }: FiledEntry) {
  const allowed = terms.filter(({ usage }) => usage !== 'forbidden');
  return allowed
    .flatMap(({ lang, text: source }) =>
      lang === 'en'
        ? []
        : allowed
            .filter((term) => term.lang === 'en')
            .flatMap(({ text: target }) => pairExamples(db, { lang, source, target }, MOST_EXAMPLES))
            .map((example) => ({ ...example, lang })),
    )
    .slice(0, MOST_EXAMPLES);
}

interface Publication extends EntrySelection {
  title?: string;
  /** Sentences of the memory, which may be a client's. */
  examples: boolean;
}

/** One HTML file that needs nothing else to be read and searched. */
export function publishDictionary(db: Db, job: Job, { title: given, examples, ...selection }: Publication) {
  const title = given ?? dictionaryNameOf(db, selection) ?? 'Lexicon';
  const ids = selectedIds(db, selection);
  const total = ids?.size ?? countEntries(db);
  const entries = Array.from(storedEntries(db, ids), (entry, done) => {
    job.progress(msg('Writing the file'), Math.min(1, done / total));
    return { ...entry, examples: examples ? examplesOf(db, entry) : [] };
  });
  if (entries.length === 0) throw new UserError(msg('There are no entries to publish.'));
  return { name: `${safeFileName(title)}.html`, content: writeDictionaryPage(title, entries) };
}

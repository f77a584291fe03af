import { join } from 'node:path';

import { listDictionaries } from '../../electron/workbench/data/lexicon/dictionaries.ts';
import { changeEntries } from '../../electron/workbench/data/lexicon/edit-entries.ts';
import { entryHistory } from '../../electron/workbench/data/lexicon/entry-history.ts';
import { listEntries, listEntryIds } from '../../electron/workbench/data/lexicon/list-entries.ts';
import { lookUpTerm } from '../../electron/workbench/data/lexicon/look-up.ts';
import { findProblems } from '../../electron/workbench/data/lexicon/problems.ts';
import { readEntry } from '../../electron/workbench/data/lexicon/read-entries.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import type { EntryQuery } from '../../shared/api/lexicon.ts';
import { PROBLEM_KINDS } from '../../shared/lexicon.ts';
import { percentile, report, scratchFolder } from '../harness.ts';
import { fillLexicon } from '../invented-lexicon.ts';
import type { Benchmark } from '../speed.ts';

function time<Input>(name: string, inputs: readonly Input[], run: (input: Input) => unknown): void {
  const times = inputs.map((input) => {
    const started = performance.now();
    run(input);
    return performance.now() - started;
  });
  const at = (share: number) => percentile(times, share).toFixed(2);
  report(`${name}, ms`, times.length > 1 ? `median ${at(0.5)}, p95 ${at(0.95)}` : at(0));
}

const LISTS: Record<string, Partial<EntryQuery>> = {
  'newest first': {},
  'by source': { order: 'source' },
  'one dictionary': { dictionaryId: 5 },
  'one IPC section': { domain: 'H' },
  'Chinese only': { lang: 'zh' },
};

export const benchmark: Benchmark = {
  fullSize: 1_700_000,
  measure(size) {
    const db = openWorkspace(join(scratchFolder(), 'lexicon.duiyi'));
    const started = performance.now();
    const pairs = fillLexicon(db, size);
    report('filling the lexicon, seconds', ((performance.now() - started) / 1000).toFixed(1));
    const few = pairs.slice(0, 20);
    const terms = few.flatMap(({ source, target }) => [source, target]);

    time('looking up a term', pairs, ({ source }) => lookUpTerm(db, { lang: 'zh' }, source));
    const keystrokes = terms.flatMap((term) => Array.from(term, (_, i) => term.slice(0, i + 1)));
    time('search at each keystroke', keystrokes, (search) =>
      listEntries(db, { search, beginningsOnly: true }),
    );
    time('search inside terms, after a pause', terms, (search) => listEntries(db, { search }));
    for (const [name, filter] of Object.entries(LISTS)) {
      const query = { search: '', ...filter };
      time(`${name}: the first page`, [0], () => listEntries(db, query));
      const { total } = listEntries(db, query);
      time(
        `${name}: any page`,
        few.map((_, i) => Math.floor((total * i) / few.length)),
        (offset) => listEntries(db, query, offset),
      );
    }
    const ids = listEntryIds(db, { search: '' }, 0, Math.min(size, 10_000));
    time('editing an entry', ids.slice(0, 20), (id) => changeEntries(db, [id], { note: 'checked' }));
    time(`editing ${ids.length} entries`, [ids], (all) => changeEntries(db, all, { addDomains: ['G02B'] }));
    time('an entry with its history', ids.slice(0, 20), (id) => [readEntry(db, id), entryHistory(db, id)]);
    time('counting the dictionaries', [0], () => listDictionaries(db));
    for (const kind of PROBLEM_KINDS) time(`a stretch of ${kind}`, [kind], () => findProblems(db, kind));
    db.close();
  },
};

import fs from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { formatMessage } from '../../../../shared/message.ts';
import { findMatches } from '../../assist/matches/matches.ts';
import { addDictionary } from '../../data/lexicon/dictionaries.ts';
import { addEntry } from '../../data/lexicon/entries.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { addUnit } from '../../data/memory/units.ts';
import { explainFailure } from '../../store/failures.ts';
import { unwatched } from '../../store/job.ts';
import { write } from '../../store/write.ts';
import { testFile, testWorkspace } from '../../testing.ts';
import { importFile } from './import-file.ts';
import { eraseUnfinishedImports, hasUnfinishedImports, runImport } from './imports.ts';

afterEach(() => vi.restoreAllMocks());

it('stops an import while there is still room to take it out', async () => {
  const db = testWorkspace();
  vi.spyOn(fs, 'statfsSync').mockReturnValue({ blocks: 1e6, bavail: 1000, bsize: 4096 });
  const rows = Array.from({ length: 2001 }, (_, n) => `殼體${n},housing ${n}`);
  const failure = await importFile(db, unwatched, 'lexicon', testFile('terms.csv', rows.join('\n'))).catch(
    explainFailure,
  );
  expect(formatMessage(failure)).toMatch('The disk is full');
  expect([hasUnfinishedImports(db), db.prepare('SELECT * FROM entries').all()]).toEqual([false, []]);
});

it('uses nothing of a failed import that could not be taken out', async () => {
  const db = testWorkspace();
  const failing = runImport(db, { kind: 'lexicon', name: 'half' }, (importId) => {
    const terms = [
      { lang: 'zh', text: '殼體', usage: 'preferred' },
      { lang: 'en', text: 'carapace', usage: 'preferred' },
    ];
    write(db, () => {
      addEntry(db, { terms }, addDictionary(db, 'half'), importId);
      addUnit(db, { lang: 'zh', source: '殼體具有一個開口。', target: 'Half imported.', importId });
    });
    db.pragma('query_only = ON');
    throw new Error('full');
  });
  await expect(failing).rejects.toThrow('full');
  db.pragma('query_only = OFF');
  expect(hasUnfinishedImports(db)).toBe(true);
  const offered = [
    ...lookUpTerm(db, { lang: 'zh' }, '殼體').options,
    ...['殼體具有一個開口。', '殼體具有一個開口部。'].flatMap((source) =>
      findMatches(db, { lang: 'zh', source }),
    ),
  ];
  expect(offered.filter(({ target }) => /carapace|Half/.test(target))).toEqual([]);
  eraseUnfinishedImports(db);
  expect(hasUnfinishedImports(db)).toBe(false);
});

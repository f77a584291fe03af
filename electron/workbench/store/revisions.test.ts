import { expect, test } from 'vitest';
import { testWorkspace } from '../testing.ts';
import { cachedUntilChanged, markChanged } from './revisions.ts';
import { getSettings, updateSettings } from './settings.ts';
import { openWorkspace } from './workspace.ts';
import { write } from './write.ts';

test('a value is kept until its topic or its arguments change, on any connection', () => {
  const db = testWorkspace();
  const other = openWorkspace(db.name);
  const kept = cachedUntilChanged(['words'], (_db, about: object) => ({ about }));
  const first = kept(db, { id: 1 });
  markChanged(other, 'phrases');
  expect(kept(db, { id: 1 })).toBe(first);
  markChanged(other, 'words');
  other.close();
  expect(kept(db, { id: 1 })).not.toBe(first);
  expect(kept(db, { id: 2 }).about).toEqual({ id: 2 });
});

test.each(['words', 'any write'] as const)(
  'what was read in a write that failed is not kept (%s)',
  (topic) => {
    const db = testWorkspace();
    const theme = cachedUntilChanged([topic], (db) => getSettings(db).theme);
    const fail = () => {
      updateSettings(db, { theme: 'dark' });
      markChanged(db, 'words');
      throw new Error(theme(db));
    };
    expect(() => write(db, fail)).toThrow('dark');
    expect(theme(db)).toBe('system');
  },
);

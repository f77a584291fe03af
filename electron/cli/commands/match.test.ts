import { expect, test } from 'vitest';
import { pasteDocument } from '../../workbench/data/documents/documents.ts';
import { remember } from '../../workbench/assist/matches/testing.ts';
import { testWorkspace } from '../../workbench/testing.ts';
import { runDuiyi } from '../testing.ts';

// Invented.
const [source, target] = ['這樣可以大幅降低成本。', 'This greatly cuts costs.'];

function setUp() {
  const db = testWorkspace();
  remember(db, 'zh', [source, target]);
  return {
    id: String(pasteDocument(db, { text: source })),
    run: (args, input = '') => runDuiyi(db.name, ['match', ...args], input),
  };
}

test('answers each line, at the threshold given', () => {
  const { run } = setUp();
  const rows = run(['--threshold', '90'], `${source}\n\n這樣可以略微降低成本。\n`).rows();
  expect(rows.map(({ matches }) => matches)).toEqual([
    [{ kind: 'exact', score: 100, source, target }],
    [],
    [],
  ]);
  expect(run(['--threshold', '7'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('50 to 100'),
  });
});

test('searches, lists templates, analyses and pre-translates', () => {
  const { id, run } = setUp();
  expect(run(['search', 'cost']).rows()).toMatchObject([{ source, target }]);
  expect(run(['templates']).rows()).toContainEqual(
    expect.objectContaining({ target: 'Claims', kind: 'starter' }),
  );
  expect(run(['analyse', id]).rows()).toContainEqual({ band: 'exact', segments: 1, characters: 11 });
  expect(run(['pretranslate', id]).rows()).toEqual([{ matched: 1, assembled: 0, left: 0 }]);
});

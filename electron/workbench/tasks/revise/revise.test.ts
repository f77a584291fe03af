import { expect, test } from 'vitest';
import { dismissFinding } from '../../assist/checks/check-document.ts';
import { updateCheckSettings } from '../../assist/checks/check-settings.ts';
import { listDocuments } from '../../data/documents/documents.ts';
import { unwatched } from '../../store/job.ts';
import { testFile, testWorkspace } from '../../testing.ts';
import { openTranslation } from './open-translation.ts';
import { reportOn } from './report.ts';

// All text here is invented.
const SOURCE = '底座(1)的厚度为5mm。电机(2)驱动齿轮(3)旋转。\n风扇(4)安装在外壳(5)上。';
const ENGLISH =
  'The base (1) has a thickness of 5 cm. The motor (2) drives the gear (3) to rotate.\nThe fan (4) is mounted on the <b>housing</b> (5).';

test('two files, in either order, become a document whose report marks each finding', async () => {
  const db = testWorkspace();
  updateCheckSettings(db, { profile: 'none' });
  const { documentId } = await openTranslation(db, unwatched, [
    testFile('fan-en.txt', ENGLISH),
    testFile('fan.txt', SOURCE),
  ]);
  const { name, content, segments, findings } = await reportOn(db, documentId);
  expect(
    segments.map(({ paragraph, source, target, confirmed }) => [
      paragraph,
      source.slice(0, 2),
      target.slice(0, 8),
      confirmed,
    ]),
  ).toEqual([
    [0, '底座', 'The base', false],
    [0, '电机', 'The moto', false],
    [1, '风扇', 'The fan ', false],
  ]);
  expect(name).toBe('fan-checks.html');
  expect(content).toContain('<mark>5 cm</mark>');
  expect(content).toContain('5mm has become “5 cm”. Suggested: “mm”.');
  expect(content).toContain('&lt;b&gt;housing');

  dismissFinding(db, documentId, findings[0].key, true);
  expect((await reportOn(db, documentId)).content).not.toContain('has become');
});

test.each([
  [ENGLISH, ENGLISH, 'a.txt and b.txt are both in English'],
  [SOURCE, SOURCE, 'Neither a.txt nor b.txt is in English'],
  [SOURCE, ' ', 'b.txt: '],
])('files that are no pair are refused by name', async (first, second, message) => {
  const db = testWorkspace();
  await expect(
    openTranslation(db, unwatched, [testFile('a.txt', first), testFile('b.txt', second)]),
  ).rejects.toThrow(message);
  expect(listDocuments(db)).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeWholeFile } from '../../../formats/base/files.ts';
import { addEntry, OWN_DICTIONARY_ID } from '../../data/lexicon/entries.ts';
import { storedEntries } from '../../data/lexicon/stored-entries.ts';
import { storedUnits } from '../../data/memory/stored-units.ts';
import { addUnit } from '../../data/memory/units.ts';
import { unwatched } from '../../store/job.ts';
import { write } from '../../store/write.ts';
import { importFile } from '../imports/import-file.ts';
import { decidePair } from '../review/decisions.ts';
import { importPatents, testFile, testFolder, testWorkspace } from '../../testing.ts';
import { exportRecords } from './exports.ts';

async function exported(db, kind, format) {
  const { name, content } = exportRecords(db, unwatched, kind, format);
  const path = join(testFolder(), name);
  await writeWholeFile(path, content);
  return { name, path };
}

const exportedText = async (...args) => readFileSync((await exported(...args)).path, 'utf8');

async function roundTrip(db, kind, format) {
  const copy = testWorkspace();
  await importFile(copy, unwatched, kind, await exported(db, kind, format));
  return copy;
}

const AWKWARD = [
  ...'板導の𠮷aZ7 ,;\t\n\r"\'<>&=+-@|[]()（）{}；\v\x01\x1f\u00a0',
  '&amp;',
  ']]>',
  '_x0041_',
  '\r\n',
  'e\u0301',
];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 8 }).map((drawn) => drawn.trim());
const lang = fc.constantFrom('zh', 'ja');
const domains = fc.subarray(['H01F', 'G21', 'optics, lamps']);

/** Many awkward records in one file, each made unlike the others by its number. */
const draw = (arbitrary, seed) => fc.sample(arbitrary, { seed, numRuns: 150 });

const unit = fc.record({
  lang,
  source: text,
  target: text,
  author: fc.constantFrom('', 'Amy "A" <b>', '王'),
  note: text,
  domains,
});

test.each(['tmx', 'jsonl', 'csv', 'xlsx'])('a memory comes back the same from %s', async (format) => {
  const db = testWorkspace();
  write(db, () =>
    draw(unit, 1).forEach(({ source, target, note, domains, ...rest }, i) => {
      const details = { notes: [`${note}n`], domains: [...domains, 'F21V'] };
      addUnit(db, {
        ...rest,
        source: `${source}${i}`,
        target: `${target}x`,
        details,
        updatedAt: '2024-02-29T01:02:03.000Z',
      });
    }),
  );
  const [units, copies] = [db, await roundTrip(db, 'memory', format)].map((workspace) => [
    ...storedUnits(workspace),
  ]);
  expect(copies).toMatchObject(units);
});

const term = fc.record({
  text,
  usage: fc.constantFrom('preferred', 'admitted', 'forbidden'),
  abbreviation: fc.boolean(),
});
const terms = fc.array(term, { minLength: 1, maxLength: 3 });
const entry = fc.record({
  lang,
  sources: terms,
  targets: terms,
  partOfSpeech: fc.constantFrom('', 'noun'),
  definition: text,
  note: text,
  raw: text,
  domains,
});

test.each(['tbx', 'tbx3', 'jsonl', 'csv', 'xlsx'])(
  'a lexicon comes back the same from %s',
  async (format) => {
    const db = testWorkspace();
    write(db, () =>
      draw(entry, 2).forEach(({ lang, sources, targets, ...fields }, i) => {
        const numbered = (side, lang) =>
          side.map((drawn, j) => ({ ...drawn, lang, text: `${drawn.text}${i}.${j}` }));
        addEntry(
          db,
          { ...fields, terms: [...numbered(sources, lang), ...numbered(targets, 'en')] },
          OWN_DICTIONARY_ID,
        );
      }),
    );
    const byLanguage = (workspace) =>
      [...storedEntries(workspace)].map((stored) => ({
        ...stored,
        terms: Object.groupBy(stored.terms, (found) => found.lang),
      }));
    expect(byLanguage(await roundTrip(db, 'lexicon', format))).toEqual(byLanguage(db));
  },
);

test('inline codes are exported for as long as the text is the imported one', async () => {
  const db = testWorkspace();
  const segment = 'H<bpt i="1">&lt;sub&gt;</bpt>2<ept i="1">&lt;/sub&gt;</ept>O';
  const tmx = `<tmx><body><tu><tuv xml:lang="ja"><seg>水</seg></tuv><tuv xml:lang="en"><seg>${segment}</seg></tuv></tu></body></tmx>`;
  await importFile(db, unwatched, 'memory', testFile('a.tmx', tmx));
  expect(await exportedText(await roundTrip(db, 'memory', 'jsonl'), 'memory', 'tmx')).toContain(
    `<seg>${segment}</seg>`,
  );
  db.exec(`UPDATE units SET target = 'water'`);
  expect(await exportedText(db, 'memory', 'tmx')).toContain('<seg>water</seg>');
});

test('CSV has the mark that Excel needs, and no formula', async () => {
  const db = testWorkspace();
  write(db, () => addUnit(db, { lang: 'zh', source: '=1+1', target: '-OH' }));
  expect(await exportedText(db, 'memory', 'csv')).toMatch(/^\uFEFFSource,English,.*\r\n'=1\+1,'-OH,zh/);
});

test('the lexicon holds entries and approved pairs, never rejected pairs or candidates', async () => {
  const db = testWorkspace();
  await importPatents(db, [
    { source: '殼體(10)具有開口(12)。', target: 'The housing (10) has an opening (12).' },
  ]);
  await importFile(db, unwatched, 'lexicon', testFile('a.csv', '槽；櫃,tank; vat; bin'));
  decidePair(db, { lang: 'zh', source: '櫃', target: 'vat', status: 'rejected' });
  decidePair(db, { lang: 'zh', source: '殼體', target: 'housing', status: 'approved' });
  const rows = (await exportedText(db, 'lexicon', 'jsonl'))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(rows.map(({ source, target }) => source + target)).toEqual([
    '槽tank',
    '槽vat',
    '槽bin',
    '櫃tank',
    '櫃bin',
    '殼體housing',
  ]);
});

test('an export that fails leaves the file that was there', async () => {
  const { path } = testFile('terms.tbx', 'good');
  await expect(
    writeWholeFile(path, exportRecords(testWorkspace(), unwatched, 'lexicon', 'tbx').content),
  ).rejects.toThrow(/nothing to export/);
  expect(readFileSync(path, 'utf8')).toBe('good');
});

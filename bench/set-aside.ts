// node bench/set-aside.ts DATA OUT: splits the labelled patent files by patent, into OUT/tuning/data and OUT/aside/data.
// Each is a whole reference folder for `npm run eval`. Tune on the first, and run the second only to report it.
import { hash } from 'node:crypto';
import { copyFileSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatRows, readRows } from './harness.ts';

const SPLIT_FILES = [
  'abstracts-labelled',
  'abstracts-tw',
  'machine-claims-ja',
  'machine-sentences-ja',
  'patents-ja',
  'segments-patent',
  'terms-ja',
  'terms-patent',
  'terms-tw',
].map((name) => `${name}.jsonl`);

/** The claims of a patent, their translations by several systems, and an abstract's near neighbours stay together. */
const workOf = (id: string) => /^\d+(?=[A-Z])/.exec(id)?.[0] ?? id.replace(/^sys\d+_|#\d+$/g, '');

/** A third of the works. */
const isSetAside = (id: string) => hash('sha1', workOf(id), 'buffer')[0] % 3 === 0;

const [data, out] = process.argv.slice(2);
if (!out) throw new Error('Usage: node bench/set-aside.ts DATA_FOLDER OUT_FOLDER');
for (const part of ['tuning', 'aside']) {
  cpSync(data, join(out, part, 'data'), { recursive: true });
  copyFileSync(join(data, '..', 'score.mjs'), join(out, part, 'score.mjs'));
  for (const file of SPLIT_FILES) {
    const rows = readRows<{ id: string }>(join(data, file));
    const kept = rows.filter(({ id }) => isSetAside(id) === (part === 'aside'));
    writeFileSync(join(out, part, 'data', file), formatRows(kept));
    console.log(`${part}: ${kept.length} of the ${rows.length} rows of ${file}`);
  }
}

// Prints a seeded sample of each field of the starter vocabulary, for proofreading.
// Usage: node bench/sample-starter.ts SEED [FIELD...]
import { readFileSync } from 'node:fs';
import { FIELDS } from '../shared/vocabulary.ts';
import { seededRandom } from './invented-patents.ts';

const SAMPLE_SIZE = 100;

function sampleRows(field: string, seed: number): string[] {
  const random = seededRandom(seed);
  return readFileSync(new URL(`../resources/starter/${field}.tsv`, import.meta.url), 'utf8')
    .split('\n')
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'))
    .map((row) => ({ ...row, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, SAMPLE_SIZE)
    .sort((a, b) => a.line - b.line)
    .map(({ text, line }) => `${line}\t${text}`);
}

const [seed = '', ...chosen] = process.argv.slice(2);
if (!/^\d+$/.test(seed) || chosen.some((field) => !FIELDS.some((known) => known === field))) {
  console.error(`Usage: node bench/sample-starter.ts SEED [${FIELDS.join('|')}]...`);
  process.exit(1);
}
for (const field of chosen.length > 0 ? chosen : FIELDS) {
  console.log([`# ${field}`, ...sampleRows(field, Number(seed))].join('\n'));
}

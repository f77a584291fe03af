// npm run eval -- DATA_FOLDER [NAME…]: prints the quality figures of docs/quality.md.
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chooseModules, duiyi, report, runNode, scratchFolder } from './harness.ts';

/** What each module of bench/quality is given, as the argument of its `evaluate`. */
export interface Evaluation {
  /** The path of a reference file. */
  data(name: string): string;
  /** The path for a new scratch file. */
  scratch(name: string): string;
  /** A workspace with abstracts.jsonl imported, and nothing else. Shared: leave it unchanged. */
  workspace(): string;
  /** A new copy of that workspace, with the reference glossaries imported too. */
  withGlossaries(name: string): string;
  /** Runs the reference scorer on the product's output. */
  score(kind: string, goldFile: string, output: string): Record<string, number>;
  scorer: string;
}

const [dataFolder, ...names] = process.argv.slice(2);
if (!dataFolder) throw new Error('Usage: npm run eval -- DATA_FOLDER [NAME…]');
const folder = scratchFolder();
let imported: string | undefined;

const evaluation: Evaluation = {
  data: (name) => resolve(dataFolder, name),
  scratch: (name) => join(folder, name),
  scorer: resolve(dataFolder, '..', 'score.mjs'),
  workspace() {
    if (!imported) {
      imported = this.scratch('abstracts.duiyi');
      report(
        'import corpus abstracts.jsonl, seconds',
        duiyi(imported, ['import', 'corpus', this.data('abstracts.jsonl')]).seconds.toFixed(1),
      );
    }
    return imported;
  },
  withGlossaries(name) {
    const copy = this.scratch(name);
    copyFileSync(this.workspace(), copy);
    const files = readdirSync(this.data('glossaries')).filter((file) => /\.(?:csv|html|xml)$/.test(file));
    duiyi(copy, ['import', 'lexicon', ...files.sort().map((file) => this.data(join('glossaries', file)))]);
    return copy;
  },
  score(kind, goldFile, output) {
    writeFileSync(this.scratch('output'), output);
    return JSON.parse(runNode([this.scorer, kind, goldFile, this.scratch('output')]).output) as Record<
      string,
      number
    >;
  },
};

for (const name of chooseModules(join(import.meta.dirname, 'quality'), names)) {
  console.log(`\n# ${name}`);
  const { evaluate } = (await import(`./quality/${name}.ts`)) as {
    evaluate: (evaluation: Evaluation) => void | Promise<void>;
  };
  await evaluate(evaluation);
}

// node scripts/build.ts [data|starter|node|renderer…]: builds the parts of dist/ that are older than their sources.
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../electron/workbench/store/package-files.ts';

interface Part {
  sources: string[];
  build(): Promise<unknown>;
}

const PARTS: Record<string, Part> = {
  data: {
    sources: [
      ...['languages/en', 'sentences', 'text', 'words'].map((folder) => `electron/engine/${folder}`),
      'electron/formats/dictionaries/cedict-glosses.ts',
      'electron/engine/languages/zh/jieba-files.ts',
      'resources/jieba-more-words.txt',
      'scripts/compile-dictionary.ts',
    ],
    async build() {
      const { compileDictionary, compileSpelling, divideSegmenterWords } =
        await import('./compile-dictionary.ts');
      await compileDictionary();
      compileSpelling();
      divideSegmenterWords();
    },
  },
  starter: {
    sources: [
      'resources/starter',
      ...['drafting', 'languages', 'text', 'vocabulary', 'words'].map(
        (folder) => `electron/engine/${folder}`,
      ),
    ],
    async build() {
      (await import('../electron/workbench/data/vocabulary/starter-files.ts')).STARTER_VOCABULARY.build();
      (await import('../electron/workbench/models/phrases/starter-phrases.ts')).STARTER_PHRASES.build();
      (await import('../electron/workbench/data/vocabulary/sound-index.ts')).STARTER_SOUNDS.build();
    },
  },
  node: {
    sources: ['electron', 'shared', 'resources', 'package.json', 'scripts/bundle-node.ts'],
    build: async () => (await import('./bundle-node.ts')).bundleNode(),
  },
  renderer: {
    sources: ['renderer', 'shared', 'resources/locales', 'package.json', 'vite.config.ts'],
    build: async () => (await import('vite')).build({ configFile: packageFile('vite.config.ts') }),
  },
};

function lastChange(path: string): number {
  const status = statSync(path);
  const inside = status.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(status.mtimeMs, ...inside);
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  const part = PARTS[name];
  const stamp = packageFile('dist', `.${name}-built`);
  const changedAt = Math.max(...part.sources.map((source) => lastChange(packageFile(source))));
  if (existsSync(stamp) && existsSync(packageFile('dist', name)) && statSync(stamp).mtimeMs >= changedAt)
    continue;
  console.error(`Building dist/${name}…`);
  const startedAt = new Date();
  // Files that an earlier build made under other names would be shipped too.
  for (const made of [stamp, packageFile('dist', name)]) rmSync(made, { recursive: true, force: true });
  await part.build();
  mkdirSync(packageFile('dist'), { recursive: true });
  writeFileSync(stamp, '');
  utimesSync(stamp, startedAt, startedAt);
}

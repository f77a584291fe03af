// node scripts/build.ts [data|starter|node|renderer…]: builds the parts of dist/ that are older than their sources.
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { packageFile } from '../electron/workbench/store/package-files.ts';

interface Part {
  sources: string[];
  build(): Promise<unknown>;
}

/** Every thread loads these at its start, and finding their hundreds of files takes longer than running them. */
const BUNDLED =
  /^(?:zod|@orpc\/.*|express|commander|intl-messageformat|iconv-lite|csv-.*|entities|htmlparser2|saxes)$/;
const { dependencies, optionalDependencies, peerDependencies } = manifest;

const PARTS: Record<string, Part> = {
  data: {
    sources: [
      'electron/engine/text/fold.ts',
      'electron/engine/text/scripts.ts',
      'electron/engine/words/synonyms.ts',
      'electron/formats/dictionaries/cedict-glosses.ts',
      'electron/engine/languages/zh/jieba-files.ts',
      'resources/jieba-more-words.txt',
      'scripts/compile-dictionary.ts',
    ],
    async build() {
      const { compileDictionary, divideSegmenterWords } = await import('./compile-dictionary.ts');
      await compileDictionary();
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
    sources: ['electron', 'shared', 'resources', 'package.json'],
    async build() {
      rmSync(packageFile('dist', 'node'), { recursive: true, force: true });
      return (await import('esbuild')).build({
        absWorkingDir: packageFile(),
        entryPoints: {
          cli: 'electron/cli/main.ts',
          desktop: 'electron/desktop/main.ts',
          'lane-worker': 'electron/server/lanes/lane-worker.ts',
          'segmenter-worker': 'electron/server/lanes/segmenter-worker.ts',
          'analysis-worker': 'electron/workbench/learning/analysis-worker.ts',
        },
        outdir: 'dist/node',
        bundle: true,
        splitting: true,
        format: 'esm',
        platform: 'node',
        target: 'node22',
        external: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).filter(
          (name) => !BUNDLED.test(name),
        ),
        // The bundled CommonJS libraries require Node's own modules.
        banner: {
          js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);",
        },
      });
    },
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
  await part.build();
  mkdirSync(packageFile('dist'), { recursive: true });
  writeFileSync(stamp, '');
  utimesSync(stamp, startedAt, startedAt);
}

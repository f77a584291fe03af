import { rmSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { packageFile } from '../electron/workbench/store/package-files.ts';

/** Threads load these at their start, and finding their hundreds of files takes longer than running them. */
const BUNDLED = [
  ...['@orpc/contract', '@orpc/server', 'commander', 'csv-parse', 'csv-stringify', 'diff', 'entities'],
  ...['env-paths', 'express', 'fastest-levenshtein', 'fflate', 'htmlparser2', 'iconv-lite'],
  ...['intl-messageformat', 'opencc-js', 'pluralize', 'saxes', 'zod'],
];

/** Importing one of Node's own modules loads all that it could give, such as the whole of `fetch` for `node:http`. */
const requireBuiltins: Plugin = {
  name: 'require-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === 'import-statement' ? { path, namespace: 'builtin' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

export async function bundleNode(): Promise<void> {
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  rmSync(packageFile('dist', 'node'), { recursive: true, force: true });
  await build({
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
    // Every thread holds the text of its code. Names are kept, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    format: 'esm',
    platform: 'node',
    target: 'node22',
    external: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).filter(
      (name) => !BUNDLED.includes(name),
    ),
    plugins: [requireBuiltins],
    // The bundled CommonJS libraries require Node's own modules.
    banner: {
      js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);",
    },
  });
}

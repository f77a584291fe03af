import { build, type Plugin } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { packageFile } from '../electron/workbench/store/package-files.ts';

/** Threads load these at their start, and finding their hundreds of files takes longer than running them. */
const BUNDLED = [
  ...['@orpc/contract', '@orpc/server', 'commander', 'csv-parse', 'csv-stringify', 'diff', 'entities'],
  ...['env-paths', 'express', 'fastest-levenshtein', 'fflate', 'htmlparser2', 'iconv-lite'],
  ...['intl-messageformat', 'opencc-js', 'pluralize', 'saxes', 'zod'],
];

/** An export for each member of one of Node's own modules, which is dropped where nothing imports it. */
function standInFor(path: string): string {
  const members = Object.keys(process.getBuiltinModule(path)!).map(
    (name) => `const $${name} = /* @__PURE__ */ (() => builtin.${name})(); export { $${name} as ${name} };`,
  );
  return `const builtin = process.getBuiltinModule('${path}'); export default builtin; ${members.join('')}`;
}

/** Importing one of Node's own modules loads all that it could give, such as the whole of `fetch` for `node:http`. */
const requireBuiltins: Plugin = {
  name: 'require-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === 'import-statement' ? { path, namespace: 'builtin' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({ contents: standInFor(path) }));
  },
};

const ENTRIES = {
  cli: 'electron/cli/main.ts',
  desktop: 'electron/desktop/main.ts',
  'lane-worker': 'electron/server/lanes/lane-worker.ts',
  'segmenter-worker': 'electron/server/lanes/segmenter-worker.ts',
  'analysis-worker': 'electron/workbench/learning/analysis-worker.ts',
};

function bundle(name: string, entry: string) {
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  return build({
    absWorkingDir: packageFile(),
    entryPoints: { [name]: entry },
    outdir: 'dist/node',
    chunkNames: `${name}-[name]-[hash]`,
    bundle: true,
    // A lane loads its features one by one, which in files of their own would be over a hundred.
    splitting: name !== 'lane-worker',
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

/** Each entry is bundled alone: shared files would be cut so small that finding them took longer than running them. */
export async function bundleNode(): Promise<void> {
  await Promise.all(Object.entries(ENTRIES).map(([name, entry]) => bundle(name, entry)));
}

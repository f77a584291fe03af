// An ESLint rule: no import may close a loop between files or folders, at any depth. Imports of types count too.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';

const SOURCE_FOLDERS = ['electron', 'renderer', 'shared', 'bench', 'scripts'];
const RELATIVE_IMPORT = /(?:from|import)\s*\(?'(\.[^']*\.(?:tsx?|js))'/g;
const isSource = (file) => /\.(?:tsx?|js)$/.test(file) && !/(?:\.test|\/testing)\.ts$/.test(file);
const withSlashes = (path) => path.replaceAll(sep, '/');
const resolve = (file, specifier) => posix.join(posix.dirname(file), specifier);

/**
 * An import joins the two neighbours at which its paths part: two files of one folder, two folders, or a folder and
 * the loose files beside it, which count as one.
 */
function neighbours(from, to) {
  if (posix.dirname(from) === posix.dirname(to)) return [from, to];
  const [a, b] = [from, to].map((file) => [...posix.dirname(file).split('/'), '*']);
  const depth = a.findIndex((name, i) => name !== b[i]) + 1;
  return [a.slice(0, depth).join('/'), b.slice(0, depth).join('/')];
}

/** `imports` are pairs of paths. Gives the loop that an import closes, if any. */
export function loopFinder(imports) {
  const edges = Map.groupBy(
    imports.map(([from, to]) => neighbours(from, to)),
    ([from]) => from,
  );
  return (from, to) => {
    const [start, next] = neighbours(from, to);
    const paths = new Map([[next, [start, next]]]);
    for (const [node, path] of paths) {
      if (node === start) return path;
      for (const [, onward] of edges.get(node) ?? [])
        if (!paths.has(onward)) paths.set(onward, [...path, onward]);
    }
    return undefined;
  };
}

const readImports = (root) =>
  SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(`${root}/${folder}`, { recursive: true })
      .map((name) => `${folder}/${withSlashes(name)}`)
      .filter(isSource)
      .flatMap((file) =>
        [...readFileSync(`${root}/${file}`, 'utf8').matchAll(RELATIVE_IMPORT)].map(([, specifier]) => [
          file,
          resolve(file, specifier),
        ]),
      ),
  );

/** An editor keeps the linter running while the files change. */
const REREAD_AFTER_MS = 10_000;
let project = { readAt: 0 };

export const noImportLoops = {
  meta: { type: 'problem', messages: { loop: 'This import closes a loop: {{loop}}.' } },
  create(context) {
    const file = withSlashes(relative(context.cwd, context.filename));
    if (!isSource(file)) return {};
    if (Date.now() - project.readAt > REREAD_AFTER_MS)
      project = { findLoop: loopFinder(readImports(context.cwd)), readAt: Date.now() };
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const loop = project.findLoop(file, resolve(file, source.value));
      if (loop) context.report({ node: source, messageId: 'loop', data: { loop: loop.join(' → ') } });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

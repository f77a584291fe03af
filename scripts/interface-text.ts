import { globSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import ts from 'typescript';
import { packageFile } from '../electron/workbench/store/package-files.ts';

const filesMatching = (pattern: string) =>
  globSync(pattern, { cwd: packageFile() }).map((file) => packageFile(file));

/** The templates given to `t` and `msg` in the sources under `paths`. */
export function usedTemplates(paths: readonly string[] = ['.']): Set<string> {
  const templates = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      ['t', 'msg'].includes(node.expression.text)
    ) {
      const [first] = node.arguments;
      if (ts.isStringLiteralLike(first)) templates.add(first.text);
    }
    node.forEachChild(visit);
  };
  for (const file of filesMatching('{electron,renderer,shared}/**/*.{ts,tsx}')) {
    const wanted =
      !file.endsWith('.test.ts') && paths.some((path) => !relative(resolve(path), file).startsWith('..'));
    if (wanted) visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  }
  return templates;
}

/** Each English template of resources/locales with its translations; one that two files hold comes twice. */
export const catalogueEntries = () =>
  filesMatching('resources/locales/*.json').flatMap((file) =>
    Object.entries(JSON.parse(readFileSync(file, 'utf8')) as Record<string, string[]>),
  );

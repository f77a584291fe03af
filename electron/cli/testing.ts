import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Runs the real command line from its sources, for tests. `rows` reads its output as JSON lines. */
export function runDuiyi(workspace: string, args: readonly string[], input: string | Uint8Array = '') {
  const main = join(import.meta.dirname, 'main.ts');
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args, '--workspace', workspace], {
    input,
    encoding: 'utf8',
  });
  const rows = () =>
    stdout
      .split('\n')
      .filter(Boolean)
      .map((line): unknown => JSON.parse(line));
  return { status, stdout, stderr, rows };
}

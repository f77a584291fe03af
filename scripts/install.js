// Installs the dependencies when they are missing or out of date. Plain JavaScript: any Node may run it.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const installed = new URL('node_modules/.package-lock.json', root);

if (
  !existsSync(installed) ||
  statSync(installed).mtimeMs < statSync(new URL('package-lock.json', root)).mtimeMs
) {
  console.error('Installing dependencies, which takes a minute or two…');
  const { status } = spawnSync(
    'npm ci --include=dev --include=optional --no-audit --no-fund --loglevel=error',
    {
      cwd: fileURLToPath(root),
      shell: true,
      stdio: ['ignore', process.stderr, process.stderr],
    },
  );
  process.exitCode = status ?? 1;
}

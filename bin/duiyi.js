#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// better-sqlite3 crashes on anything older, so an old Node hands over to the one that is installed with Duiyi.
const OLDEST_NODE = 22;

function pinnedNode() {
  const folders = module.createRequire(import.meta.url).resolve.paths('node') ?? [];
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  return folders.map((folder) => join(folder, 'node', 'bin', name)).find((path) => existsSync(path));
}

const cli = new URL('../dist/node/cli.js', import.meta.url);

function stop(why) {
  console.error(`duiyi: ${why}`);
  process.exit(1);
}

if (!existsSync(cli))
  stop(`Duiyi has not been built. Run "npm run build" in ${dirname(import.meta.dirname)}.`);

if (Number.parseInt(process.versions.node) >= OLDEST_NODE) {
  // Worker threads find the cache through the environment.
  const cache = module.enableCompileCache?.().directory;
  if (cache) process.env.NODE_COMPILE_CACHE ??= cache;
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM')).channel?.unref();
  await import(cli.href);
} else {
  const node =
    pinnedNode() ??
    stop(`Node ${OLDEST_NODE} or later is needed, and the optional "node" package is not installed.`);
  // The channel closes however this process ends, which tells the child to end too.
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => stop(`${node} cannot be started: ${error.message}`));
  child.on('exit', (code) => process.exit(code ?? 1));
}

#!/usr/bin/env node
// Runs Duiyi in a process apart: on a Node that fits, and so that a crash in a native library can still be explained.
import { createRequire } from 'node:module';
import { isFitNode } from './choose-node.js';

// Importing these would load all that they could give, and every command waits for this process.
const require = createRequire(import.meta.url);
const { spawn } = require('node:child_process');
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { fileURLToPath } = require('node:url');

const folder = dirname(fileURLToPath(import.meta.url));

function stop(why) {
  console.error(`duiyi: ${why}`);
  process.exit(1);
}

function pinnedNode() {
  const folders = require.resolve.paths('node') ?? [];
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  return folders.map((modules) => join(modules, 'node', 'bin', name)).find((path) => existsSync(path));
}

if (!existsSync(join(folder, '../dist/node/cli.js')))
  stop(`Duiyi has not been built. Run "npm run build" in ${dirname(folder)}.`);

const node = isFitNode()
  ? process.execPath
  : (pinnedNode() ??
    stop(
      `Node ${process.versions.node} cannot run Duiyi, and the optional "node" package is not installed. Install the newest Node 24.`,
    ));

// With a heap for each thread, glibc keeps more of the memory that the server has freed.
process.env.MALLOC_ARENA_MAX ??= '1';

// The channel closes however this process ends, which tells the child to end too.
const child = spawn(node, [join(folder, 'run.js'), ...process.argv.slice(2)], {
  stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
});
const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP'];
// Windows gives Ctrl+C to both processes, and its kill would not let the child finish its saves.
for (const signal of PASSED_ON) process.on(signal, () => process.platform === 'win32' || child.kill(signal));
child.on('error', (error) => stop(`${node} cannot be started: ${error.message}`));
child.on('exit', (code, signal) => {
  // Duiyi's own codes are 0 and 1. Windows has no signals, and gives a crash a code.
  // Once asked to quit, Duiyi kills itself if a job will not stop.
  if (!child.killed && (signal ? !PASSED_ON.includes(signal) : code > 1))
    stop(
      `Duiyi was stopped (${signal ?? `code ${code}`}), by a native library or by the system. Saved work is safe. ` +
        'If this happens at the first Chinese word, set DUIYI_SEGMENTER=prebuilt.',
    );
  process.exit(code ?? 1);
});

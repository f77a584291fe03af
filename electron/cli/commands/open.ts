import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { packageFile } from '../../workbench/store/package-files.ts';
import type { CommonOptions } from '../base/command.ts';
import { findElectron } from '../base/find-electron.ts';

interface OpenOptions extends CommonOptions {
  browser?: boolean;
  open: boolean;
  port?: number;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

async function openWindow(electron: string, { workspace, port = 0 }: OpenOptions): Promise<void> {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const window = spawn(electron, [packageFile(), `--workspace=${resolve(workspace)}`, `--port=${port}`], {
    stdio: 'inherit',
    env,
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => window.kill(signal));
  const [code] = (await once(window, 'exit')) as [number | null];
  process.exitCode = code ?? 1;
}

async function serveBrowser(options: OpenOptions): Promise<void> {
  const { startServer } = await import('../../server/server.ts');
  const server = await startServer(options);
  const stopped = new Promise((stop) =>
    ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, stop)),
  );
  console.log(server.url);
  if (options.open) {
    const { default: open } = await import('open');
    await open(server.url).catch(() => console.error('No browser could be started: open the address above.'));
  }
  await stopped;
  await server.close();
}

/** `duiyi` with no command opens the workbench. */
export function openByDefault(program: Command): Command {
  return program
    .option('--browser', 'use a browser tab instead of a window, and print its address')
    .option('--no-open', 'serve the workbench and print its address, but open nothing')
    .option('--port <n>', 'the port on 127.0.0.1 (default: the last one, or any that is free)', parsePort)
    .allowExcessArguments()
    .action(async (options: OpenOptions) => {
      if (program.args.length > 0)
        program.error(`error: unknown command '${program.args[0]}'. See duiyi --help.`);
      if (!options.browser && options.open) {
        const electron = findElectron();
        if (electron) return openWindow(electron, options);
        console.error("Electron's binary is not available here, so Duiyi opens in your browser.");
      }
      await serveBrowser(options);
    });
}

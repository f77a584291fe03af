import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { WORKSPACE_EXTENSION } from '../../workbench/store/known-workspaces.ts';
import { packageFile } from '../../workbench/store/package-files.ts';
import { findElectron } from '../base/find-electron.ts';
import { type CommonOptions, createProgram } from '../base/program.ts';

interface OpenOptions extends CommonOptions {
  browser?: boolean;
  window?: boolean;
  open: boolean;
  port?: number;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

/** False when the window failed, rather than being closed. */
async function openWindow(electron: string, { workspace, port = 0 }: OpenOptions): Promise<boolean> {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const window = spawn(electron, [packageFile(), `--workspace=${resolve(workspace)}`, `--port=${port}`], {
    stdio: 'inherit',
    env,
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => window.kill(signal));
  const [code, signal] = (await once(window, 'exit').catch((error: Error) => [error.message])) as [
    unknown,
    unknown?,
  ];
  if (code === 0 || window.killed) return true;
  console.error(`The window ended unexpectedly (${String(signal ?? code)}), so Duiyi opens in your browser.`);
  return false;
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

/** `duiyi` with no command, or with only a workspace, opens the workbench. */
export function openByDefault(program: Command): Command {
  return program
    .option('--browser', 'use a browser tab instead of a window, and print its address')
    .option('--window', 'try again to download Electron, if that has failed')
    .option('--no-open', 'serve the workbench and print its address, but open nothing')
    .option('--port <n>', 'the port on 127.0.0.1 (default: the last one, or any that is free)', parsePort)
    .allowExcessArguments()
    .action(async (options: OpenOptions) => {
      // A bare name, because PowerShell and npm would each take their share of `npm start -- --workspace`.
      const named = program.args[0]?.endsWith(WORKSPACE_EXTENSION) ? program.args.shift() : undefined;
      if (named)
        options.workspace = resolve(
          (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) || '.',
          named,
        );
      if (program.args.length > 0)
        program.error(`error: unknown command '${program.args[0]}'. See duiyi --help.`);
      if (!options.browser && options.open) {
        const electron = process.env.DUIYI_ELECTRON ?? findElectron(options.window ?? false);
        if (!electron)
          console.error(
            "Electron's binary is not here, so Duiyi opens in your browser. --window tries the download again.",
          );
        else if (await openWindow(electron, options)) return;
      }
      await serveBrowser(options);
    });
}

/** Whether the arguments name no command, and ask for no help. */
export function onlyOpens(args: string[]): boolean {
  const { operands, unknown } = openByDefault(createProgram()).parseOptions(args);
  return unknown.length === 0 && operands.every((name) => name.endsWith(WORKSPACE_EXTENSION));
}

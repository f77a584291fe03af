import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { companionFolder } from '../workbench/store/companion-folder.ts';

async function listenOn(server: Server, port: number): Promise<number> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

/**
 * Listens on `port`; for 0, on the one that the workspace had last, or else on any that is free. A browser keeps
 * its tabs and their unsaved text by port, so that is where they look for the next launch.
 */
export async function listen(server: Server, workspaceFile: string, port: number): Promise<number> {
  if (port !== 0) return listenOn(server, port);
  const note = join(companionFolder(workspaceFile, 'locks'), 'port');
  const usual = Number(await readFile(note, 'utf8').catch(() => 0));
  const taken = await listenOn(server, usual).catch(() => listenOn(server, 0));
  // A full disk must not keep the workspace from opening. The page can also be led to a new address.
  if (taken !== usual) await writeFile(note, String(taken)).catch(() => undefined);
  return taken;
}

import * as z from 'zod';
import { readComputerFile, writeComputerFile } from './computer-files.ts';

const FILE = 'secrets';
const readAll = () => new Map(Object.entries(readComputerFile(FILE, z.record(z.string(), z.string())) ?? {}));

/** Name a secret for the one address that may be given it, so that a changed address never gets it. */
export const readSecret = (name: string) => readAll().get(name);

/** Keeps a key or password outside every workspace. An empty one forgets it. */
export function keepSecret(name: string, secret: string): void {
  const all = readAll();
  if (secret) all.set(name, secret);
  else if (!all.delete(name)) return;
  writeComputerFile(FILE, Object.fromEntries(all));
}

/** For words that come from elsewhere, and may quote the secret, before they are shown. */
export const withoutSecret = (text: string, secret: string | undefined) =>
  secret ? text.replaceAll(secret, '…') : text;

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';
import type { z } from 'zod';
import { inputError, msg } from '../../../shared/message.ts';
import { renamePatiently } from '../../formats/base/rename.ts';

// What belongs to this user on this computer. It is outside every workspace, so no copy or backup of one holds it.

export const computerFolder = () => process.env.DUIYI_CONFIG_DIR || envPaths('duiyi', { suffix: '' }).config;

const pathOf = (name: string) => join(computerFolder(), `${name}.json`);

export function readComputerFile<T>(name: string, schema: z.ZodType<T>): T | undefined {
  const file = pathOf(name);
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    // Not the parser's own words, which quote the file.
    throw inputError(file, undefined, msg('it cannot be read. Delete it, and enter those settings again.'));
  }
}

/** Whole or not at all, and for the user's eyes only. */
export function writeComputerFile(name: string, value: unknown): void {
  const file = pathOf(name);
  const partial = `${file}.${process.pid}.partial`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(partial, JSON.stringify(value, null, 2), { mode: 0o600 });
  renamePatiently(partial, file);
}

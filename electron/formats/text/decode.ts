import { readFile } from 'node:fs/promises';
import { inputError, msg } from '../../../shared/message.ts';
import type { InputFile } from '../files.ts';

export function decodeText(name: string, bytes: Uint8Array, encoding = 'utf-8'): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw inputError(name, undefined, msg('the text is not valid {encoding}', { encoding }));
  }
}

export const readText = async (file: InputFile, encoding?: string) =>
  decodeText(file.name, await readFile(file.path), encoding);

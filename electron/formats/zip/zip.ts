import { readFile } from 'node:fs/promises';
import { unzipSync, zipSync } from 'fflate';
import { inputError, msg, UserError } from '../../../shared/message.ts';
import { type InputFile, refuseLargerThan } from '../base/files.ts';

const MAX_ARCHIVE_MB = 256;
const MAX_EXPANDED_MB = 1024;
const MAX_PARTS = 20_000;
/** Office files shrink by 10 to 50 times; only a large part is held to this. */
const MAX_RATIO = 250;
const LARGE_PART = 16 * 2 ** 20;

/** The parts of an archive by their paths, in the archive's order. */
export type ZipEntries = Record<string, Uint8Array>;

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;

/** Office keeps both its old formats and its password-protected files in this container. */
export const isOldOfficeFile = (bytes: Uint8Array) =>
  [0xd0, 0xcf, 0x11, 0xe0].every((b, i) => bytes[i] === b);

/** No part is given more room than it declares, so the limits hold for an archive that lies. */
export function unzip(
  name: string,
  bytes: Uint8Array,
  wanted: (path: string) => boolean = () => true,
): ZipEntries {
  const refuse = (cause: Parameters<typeof inputError>[2]) => inputError(name, undefined, cause);
  if (isOldOfficeFile(bytes))
    throw refuse(msg('this Office file has a password or an old format. Save it again as .docx or .xlsx.'));
  let parts = 0;
  let expanded = 0;
  try {
    // The first pass only reads the directory, so that a refusal is quick.
    unzipSync(bytes, {
      filter({ size, originalSize }) {
        expanded += originalSize;
        if (++parts > MAX_PARTS)
          throw refuse(msg('the archive has more than {limit, number} parts', { limit: MAX_PARTS }));
        if (expanded > MAX_EXPANDED_MB * 2 ** 20 || originalSize > Math.max(LARGE_PART, size * MAX_RATIO)) {
          const limits = { limit: MAX_EXPANDED_MB, ratio: MAX_RATIO };
          throw refuse(
            msg('the archive expands to over {limit, number} MB or {ratio} times its size', limits),
          );
        }
        return false;
      },
    });
    return unzipSync(bytes, { filter: (part) => wanted(part.name) });
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw refuse(msg('the file is damaged or cut short ({detail})', { detail: (error as Error).message }));
  }
}

export async function readZip(file: InputFile, wanted?: (path: string) => boolean): Promise<ZipEntries> {
  await refuseLargerThan(file, MAX_ARCHIVE_MB);
  return unzip(file.name, await readFile(file.path), wanted);
}

export const zip = (parts: ZipEntries, level: 0 | 6 = 6): Uint8Array => zipSync(parts, { level });

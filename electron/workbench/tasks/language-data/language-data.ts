import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { DataOffer } from '../../../../shared/language-data.ts';
import { inputError, msg, UserError } from '../../../../shared/message.ts';
import { type InputFile, readStart } from '../../../formats/base/files.ts';
import { companionFolder } from '../../store/companion-folder.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { download } from './download.ts';

/** A file of language data that Duiyi can use and does not ship. */
export interface LanguageData {
  name: string;
  /** Where a system's own packages put it. */
  systemPaths: readonly string[];
  /** At its publisher. */
  url: string;
  /** Of the download, roughly. */
  megabytes: number;
  licence: string;
}

/** Only a user's own choice of "publisher" may lead to a request. */
export type DataChoice = 'system' | 'publisher' | InputFile;

const MOST_MEGABYTES = 500;
const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;

/** A firm may serve the files from a folder of its own, under the publishers' names. */
function addressOf({ url }: LanguageData): URL {
  const mirror = process.env.DUIYI_DATA_MIRROR;
  const address = mirror ? `${mirror.replace(/\/$/, '')}/${basename(url)}` : url;
  if (!/^https?:/.test(address) || !URL.canParse(address))
    throw new UserError(msg('DUIYI_DATA_MIRROR is not a web address: {address}', { address: mirror ?? url }));
  return new URL(address);
}

export const systemCopy = ({ systemPaths }: LanguageData) => systemPaths.find((path) => existsSync(path));

export function offerOf(data: LanguageData): DataOffer {
  const { name, megabytes, licence } = data;
  return { name, megabytes, licence, isOnSystem: systemCopy(data) !== undefined, host: addressOf(data).host };
}

async function unpacked(job: Job, file: InputFile, folder: string): Promise<InputFile> {
  if (!(await readStart(file, 2)).equals(Buffer.of(0x1f, 0x8b))) return file;
  const path = join(folder, 'unpacked');
  const step = msg('Unpacking');
  async function* watched(pieces: AsyncIterable<Buffer>) {
    let size = 0;
    for await (const bytes of pieces) {
      job.progress(step);
      if ((size += bytes.length) > MOST_BYTES)
        throw inputError(
          file.name,
          undefined,
          msg('the file is larger than {limit} MB', { limit: MOST_MEGABYTES }),
        );
      yield bytes;
    }
  }
  await pipeline(createReadStream(file.path), createGunzip(), watched, createWriteStream(path)).catch(
    (error: NodeJS.ErrnoException) => {
      if (!error.code?.startsWith('Z_')) throw error;
      throw inputError(file.name, undefined, msg('the archive is damaged or cut short.'));
    },
  );
  return { name: file.name.replace(/\.gz$/i, ''), path };
}

async function obtain(job: Job, data: LanguageData, choice: DataChoice, folder: string): Promise<InputFile> {
  if (typeof choice === 'object') return choice;
  if (choice === 'system') {
    const path = systemCopy(data);
    if (!path) throw new UserError(msg('{name} is not installed on this computer.', { name: data.name }));
    return { name: path, path };
  }
  const path = join(folder, 'download');
  await download(job, addressOf(data), path, MOST_BYTES);
  return { name: basename(data.url), path };
}

/** Gets the data, unpacks it if it is gzipped, and lends it to `use`, which checks it and copies what it keeps. */
export async function withLanguageData<T>(
  db: Db,
  job: Job,
  data: LanguageData,
  choice: DataChoice,
  use: (file: InputFile) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(companionFolder(db.name, 'transfers'), 'data-'));
  try {
    return await use(await unpacked(job, await obtain(job, data, choice, folder), folder));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

import { randomUUID } from 'node:crypto';
import { createWriteStream, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Download, Upload } from '../../../shared/api/procedure.ts';
import { inputError, msg } from '../../../shared/message.ts';
import type { Chunks, InputFile } from '../../formats/base/files.ts';
import { companionFolder } from '../../workbench/store/companion-folder.ts';

/** Files on their way in from the page or out to it, known to the page by id alone. */
export class Transfers {
  readonly #workspaceFile: string;

  constructor(workspaceFile: string) {
    this.#workspaceFile = workspaceFile;
  }

  get folder(): string {
    return companionFolder(this.#workspaceFile, 'transfers');
  }

  /** Stores a file under a new id. */
  async offer(name: string, content: Chunks): Promise<Download> {
    const id = randomUUID();
    try {
      await pipeline(content, createWriteStream(join(this.folder, id)));
    } catch (error) {
      this.discard(id);
      throw error;
    }
    return { id, name };
  }

  uploaded({ id, name }: Upload): InputFile {
    const path = join(this.folder, id);
    if (!existsSync(path))
      throw inputError(name, undefined, msg('the file is no longer here. Choose it again.'));
    return { name, path };
  }

  discard(id: string): void {
    rmSync(join(this.folder, id), { force: true });
  }

  clear(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

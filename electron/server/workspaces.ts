import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { inputError, msg, UserError } from '../../shared/message.ts';
import { safeFileName } from '../formats/base/files.ts';
import {
  knownWorkspaces,
  lastOpened,
  noteOpened,
  WORKSPACE_EXTENSION,
  workspaceName,
} from '../workbench/store/known-workspaces.ts';
import { updateSettings } from '../workbench/store/settings.ts';
import { defaultWorkspaceFile, openWorkspace } from '../workbench/store/workspace.ts';
import { type ServedWorkspace, serveWorkspace } from './served-workspace.ts';
import type { NewWorkspace, WorkspaceSwitch } from './server-lane-routes.ts';

/** The one workspace that a server shows at a time. */
export class Workspaces implements WorkspaceSwitch {
  current: ServedWorkspace;
  readonly #home: string;

  /** Where the user named no workspace, the one that was open last is opened again. */
  constructor(home: string) {
    this.#home = home;
    this.current = serveWorkspace(home === defaultWorkspaceFile() ? lastOpened(home) : home);
  }

  list() {
    return knownWorkspaces(this.#home).map((file) => ({
      file,
      name: workspaceName(file),
      isOpen: file === this.current.file,
    }));
  }

  async open(path: string): Promise<void> {
    const file = resolve(dirname(this.#home), path);
    if (!existsSync(file)) throw inputError(file, undefined, msg('there is no such workspace'));
    const before = this.current;
    if (realpathSync(file) === realpathSync(before.file)) return;
    this.#refuseDuringJob();
    // The old one is given up only once the new one is held.
    const next = serveWorkspace(file);
    try {
      noteOpened(this.#home, file);
    } catch (error) {
      await next.lanes.close();
      next.release();
      throw error;
    }
    this.current = next;
    await before.lanes.close().finally(() => before.release());
  }

  async create({ name, settings }: NewWorkspace): Promise<void> {
    const file = join(dirname(this.#home), safeFileName(name) + WORKSPACE_EXTENSION);
    if (existsSync(file)) throw new UserError(msg('There is a workspace named {name} already.', { name }));
    this.#refuseDuringJob();
    const db = openWorkspace(file);
    try {
      updateSettings(db, settings);
    } finally {
      db.close();
    }
    await this.open(file);
  }

  #refuseDuringJob(): void {
    if (this.current.lanes.jobs.list().length > 0)
      throw new UserError(msg('Work is still running in this workspace. Let it end, or cancel it, first.'));
  }
}

import { mkdirSync } from 'node:fs';
import { join } from 'node:path';

/** A folder beside the workspace, private to its user: patents never go to a shared temporary folder. */
export function companionFolder(
  workspaceFile: string,
  name: 'backups' | 'locks' | 'transfers' | 'workspaces',
): string {
  const folder = join(`${workspaceFile}-files`, name);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}

import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { ExportKind } from '../shared/imports.ts';
import { type Chunks, writeWholeFile } from '../electron/formats/base/files.ts';
import { exportRecords } from '../electron/workbench/tasks/exports/exports.ts';
import { importFile } from '../electron/workbench/tasks/imports/import-file.ts';
import { unwatched } from '../electron/workbench/store/job.ts';
import { openWorkspace } from '../electron/workbench/store/workspace.ts';
import { peakMegabytes, report, scratchFolder } from './harness.ts';

async function timed<T>(name: string, work: () => Promise<T>): Promise<T> {
  const [started, used] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(used);
  report(
    `${name}, seconds (of CPU)`,
    `${((performance.now() - started) / 1000).toFixed(1)} (${((user + system) / 1e6).toFixed(1)})`,
  );
  return result;
}

/** Writes a file, imports it into an empty workspace, and exports it again. */
export async function timeImport(kind: ExportKind, name: string, content: Chunks): Promise<void> {
  const folder = scratchFolder();
  const file = { name, path: join(folder, name) };
  await writeWholeFile(file.path, content);
  report(`${name}, MB`, Math.round(statSync(file.path).size / 2 ** 20));
  const db = openWorkspace(join(folder, 'bench.duiyi'));
  const { added, merged, skippedCount } = await timed(`import ${kind}`, () =>
    importFile(db, unwatched, kind, file),
  );
  report('records', { added, merged, skipped: skippedCount });
  report('peak memory after the import, MB', peakMegabytes());
  const exported = exportRecords(db, unwatched, kind, kind === 'memory' ? 'tmx' : 'tbx');
  await timed(`export as ${exported.name}`, () => writeWholeFile(file.path, exported.content));
  db.close();
}

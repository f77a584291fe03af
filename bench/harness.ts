import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../electron/workbench/store/package-files.ts';

/** A folder that is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'duiyi-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a Node script, and times its whole process. */
export function runNode(args: readonly string[], input = ''): { output: string; seconds: number } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return { output: stdout, seconds: (performance.now() - started) / 1000 };
}

/** Runs the built command line. */
export const duiyi = (workspace: string, args: readonly string[], input = '') =>
  runNode([packageFile('bin', 'duiyi.js'), ...args, '--workspace', workspace], input);

export const parseRows = <Row>(text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line) as Row);
export const readRows = <Row>(file: string) => parseRows<Row>(readFileSync(file, 'utf8'));
export const formatRows = (rows: readonly unknown[]) =>
  rows.map((row) => `${JSON.stringify(row)}\n`).join('');

export function report(name: string, value: string | number | object): void {
  console.log(`${name.padEnd(64)} ${typeof value === 'object' ? JSON.stringify(value) : value}`);
}

export const percentile = (values: readonly number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

export const peakMegabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);

/** The modules of `folder` that are named, or all of them. */
export function chooseModules(folder: string, names: readonly string[]): string[] {
  const all = readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -3));
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no "${unknown}". Choose from: ${all.join(', ')}.`);
  return names.length > 0 ? [...names] : all;
}

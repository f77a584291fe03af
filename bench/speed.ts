// npm run bench -- [--scale S] [NAME…]: prints the figures of docs/performance.md.
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chooseModules, peakMegabytes, report } from './harness.ts';

/** What each module of bench/speed exports. */
export interface Benchmark {
  /** The size that the targets are stated for. It also runs at a tenth of this. */
  fullSize: number;
  measure(size: number): void | Promise<void>;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: 'string', default: '1' }, size: { type: 'string' } },
});

const load = async (name: string) =>
  ((await import(`./speed/${name}.ts`)) as { benchmark: Benchmark }).benchmark;

if (!values.size)
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
  );

for (const name of chooseModules(join(import.meta.dirname, 'speed'), positionals)) {
  const benchmark = await load(name);
  if (values.size) {
    console.log(`\n# ${name}, size ${values.size}`);
    await benchmark.measure(Number(values.size));
    report('peak memory of the benchmark process, MB', peakMegabytes());
    continue;
  }
  // Each size runs in a process of its own, so that the peak memory is its own too.
  for (const share of [0.1, 1]) {
    const size = Math.round(benchmark.fullSize * share * Number(values.scale));
    const { status } = spawnSync(process.execPath, [import.meta.filename, name, `--size=${size}`], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}

import type { UnitRecord } from '../../shared/corpus.ts';
import { writeTmx } from '../../electron/formats/tmx/write-tmx.ts';
import { timeImport } from '../import-timing.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

/** With the authors, dates and properties that a translation tool writes. */
function* inventUnits(count: number): Generator<UnitRecord> {
  const inventor = createInventor(7);
  for (let i = 0; i < count; i++) {
    const attributes = { creationdate: '20200102T030405Z', creationid: 'translator' };
    const details = { attributes, properties: [['x-job', `job ${i >> 8}`] as [string, string]] };
    yield {
      lang: 'zh',
      ...inventor.sentence(),
      author: 'reviser',
      updatedAt: '2024-05-06T07:08:09Z',
      details,
    };
  }
}

export const benchmark: Benchmark = {
  fullSize: 1_000_000,
  measure: (size) => timeImport('memory', 'memory.tmx', writeTmx(inventUnits(size))),
};

import { writeCsv } from '../../electron/formats/tables/delimited.ts';
import { timeImport } from '../import-timing.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

/** One row in five has notation. */
function* inventRows(count: number): Generator<string[]> {
  const { term, word } = createInventor(8);
  yield ['ID', '英文名稱', '中文名稱'];
  for (let i = 0; i < count; i++) {
    const { source, target } = term(2 + (i % 2));
    yield [String(i), target, i % 5 === 0 ? `${source}；${source}[${word().source}]` : source];
  }
}

export const benchmark: Benchmark = {
  fullSize: 1_700_000,
  measure: (size) => timeImport('lexicon', 'term-bank.csv', writeCsv(inventRows(size))),
};

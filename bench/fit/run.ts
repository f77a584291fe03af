// What the fitting scripts share: their arguments, a held-out part, and the report. None of them writes to the sources.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, parseArgs } from 'node:util';
import { type Example, type Features, weigh } from '../../electron/engine/terms/logistic.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { minimise, type Search, type Weights } from './optimiser.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '8' },
    sample: { type: 'string' },
    only: { type: 'string', default: '' },
  },
});
const [workspace, folder] = positionals;
export const rounds = Number(options.rounds);
const most = Number(options.sample ?? Infinity);
if (!folder || !existsSync(workspace) || !(rounds >= 0 && most >= 1))
  throw new Error(
    'Usage: node bench/fit/NAME.ts WORKSPACE DATA_FOLDER [--rounds N] [--sample N] [--only PATTERN]',
  );

export const db = openWorkspace(workspace);
export const dataFile = (name: string) => join(folder, name);

/** Whether `--only` allows it. */
export const isChosen = (name: string) => new RegExp(options.only).test(name);

/** As many as `--sample` allows, evenly spread. */
export const sampled = <Item>(items: readonly Item[]) =>
  items.filter((_, i) => i % Math.max(1, Math.ceil(items.length / most)) === 0);

export const mean = (values: readonly number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const logLoss = <Name extends string>(weights: Features<Name>, examples: readonly Example<Name>[]) =>
  mean(
    examples.map(({ features, right }) => Math.log1p(Math.exp((right ? -1 : 1) * weigh(weights, features)))),
  );

const HELD_OUT_ONE_IN = 4;

/** Searches from the shipped `weights` on three items in four, and prints the result with the loss on the fourth. */
export function fit<Item>(
  weights: Weights,
  items: readonly Item[],
  lossOn: (items: Item[]) => number,
  search: Pick<Search, 'signed' | 'ceiling' | 'isFree'> = {},
): void {
  if (items.length < HELD_OUT_ONE_IN) throw new Error(`${items.length} examples are too few to fit to.`);
  const heldOut = items.filter((_, i) => i % HELD_OUT_ONE_IN === 0);
  const training = items.filter((_, i) => i % HELD_OUT_ONE_IN !== 0);
  const shipped = lossOn(heldOut);
  const { before, after } = minimise(weights, {
    ...search,
    rounds,
    loss: () => lossOn(training),
    isFree: (path) => isChosen(path) && (search.isFree?.(path) ?? true),
    onRound: (loss) => console.error(`loss ${loss.toFixed(4)}`),
  });
  console.log(inspect(weights, { depth: null }));
  console.log(`Loss on ${training.length} items: ${before.toFixed(4)} → ${after.toFixed(4)}`);
  console.log(`Loss on ${heldOut.length} held out: ${shipped.toFixed(4)} → ${lossOn(heldOut).toFixed(4)}`);
  db.close();
}

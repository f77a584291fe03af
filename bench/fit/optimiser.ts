/** Numbers, in objects and arrays of any depth. */
export type Weights = { [name: string]: number | number[] | Weights };

export interface Search {
  /** Lower is better. It reads the weights where they stand. */
  loss: () => number;
  /** Each round tries every weight, up and down. */
  rounds: number;
  /** Whether a weight, named by its path such as `WEIGHTS.sourceJoin.stop`, may move. */
  isFree?: (path: string) => boolean;
  /** Whether weights may change sign, as those of a linear model do. Others move by a share of themselves. */
  signed?: boolean;
  /** A weight stays under this, as a chance must stay under 1. */
  ceiling?: (path: string) => number;
  onRound?: (loss: number) => void;
}

interface Knob {
  path: string;
  holder: Record<string, number>;
  name: string;
  step: number;
}

const FIRST_STEP = 0.4;

function knobsOf(weights: object, prefix = ''): Knob[] {
  return Object.entries(weights).flatMap(([name, value]: [string, number | object]) =>
    typeof value === 'number'
      ? { path: prefix + name, holder: weights as Knob['holder'], name, step: FIRST_STEP }
      : knobsOf(value, `${prefix}${name}.`),
  );
}

/**
 * Coordinate search, which needs no gradient: most losses here count errors. It changes `weights` in place, and keeps
 * a move only if the loss falls. A weight's step grows while it helps, and shrinks when it does not.
 */
export function minimise(weights: Weights, { loss, rounds, isFree, signed, ceiling, onRound }: Search) {
  const knobs = knobsOf(weights).filter(({ path }) => isFree?.(path) ?? true);
  if (knobs.length === 0) throw new Error('No weight has such a name.');
  const before = loss();
  let best = before;

  function improves({ path, holder, name }: Knob, step: number): boolean {
    const old = holder[name];
    holder[name] = Number((signed ? old + step : old * Math.exp(step)).toPrecision(3));
    const tried = holder[name] < (ceiling?.(path) ?? Infinity) ? loss() : Infinity;
    const isBetter = tried < best;
    if (isBetter) best = tried;
    else holder[name] = old;
    return isBetter;
  }

  for (let round = 0; round < rounds; round++) {
    for (const knob of knobs) {
      if (improves(knob, knob.step)) knob.step *= 1.5;
      else knob.step *= improves(knob, -knob.step) ? -1.5 : 0.5;
    }
    onRound?.(best);
  }
  return { before, after: best };
}

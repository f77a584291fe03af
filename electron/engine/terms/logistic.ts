export const sigmoid = (x: number) => 1 / (1 + Math.exp(-x));
export const logit = (chance: number) => Math.log(chance / (1 - chance));

export type Features<Name extends string> = Record<Name, number>;

export interface Example<Name extends string> {
  features: Features<Name>;
  right: boolean;
}

export function weigh<Name extends string>(weights: Features<Name>, features: Features<Name>): number {
  let sum = 0;
  for (const name in weights) sum += weights[name] * features[name];
  return sum;
}

const ROUNDS = 60;

/**
 * Logistic regression that starts from `prior` and is pulled back to it with `stiffness`, so that a few examples
 * move it a little and many move it a lot. One Newton step a weight at a time.
 */
export function fitWeights<Name extends string>(
  prior: Features<Name>,
  examples: readonly Example<Name>[],
  stiffness: number,
  rounds = ROUNDS,
): Features<Name> {
  const names = Object.keys(prior) as Name[];
  const weights = { ...prior };
  const columns = names.map((name) => Float64Array.from(examples, ({ features }) => features[name]));
  const sums = Float64Array.from(examples, (_, i) =>
    names.reduce((sum, name, n) => sum + prior[name] * columns[n][i], 0),
  );
  for (let round = 0; round < rounds; round++) {
    names.forEach((name, n) => {
      let slope = stiffness * (prior[name] - weights[name]);
      let curvature = stiffness;
      columns[n].forEach((value, i) => {
        if (value === 0) return;
        const chance = sigmoid(sums[i]);
        slope += (Number(examples[i].right) - chance) * value;
        curvature += chance * (1 - chance) * value * value;
      });
      const step = Math.max(-0.5, Math.min(0.5, slope / curvature));
      weights[name] += step;
      columns[n].forEach((value, i) => (sums[i] += step * value));
    });
  }
  return weights;
}

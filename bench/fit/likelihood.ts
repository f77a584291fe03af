/** The positive scores of an item's candidates, and which of them is right. */
export interface Choice {
  scores: ReadonlyMap<string, number>;
  right: string;
}

/** A positive weight, and the value that it is pulled toward. */
export interface Factor {
  holder: Record<string, number>;
  name: string;
  prior: number;
}

/** The chance that a label is a slip or a whim, which no weights could explain. */
const NOISE = 0.03;
const NUDGE = 0.01;
/** Against the log likelihood, for a weight that is e times its prior. */
const STIFFNESS = 3;
const LONGEST_STEP = 0.7;

const sum = (values: Iterable<number>) => Iterator.from(values).reduce((a, b) => a + b, 0);

export const chanceOfRight = ({ scores, right }: Choice) =>
  (scores.get(right) ?? 0) / (sum(scores.values()) || 1);

/** Gauss-Jordan elimination, for a positive definite matrix whose last column is the right-hand side. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, i) =>
    rows.forEach((row, j) => {
      if (j !== i) rows[j] = row.map((cell, k) => cell - (pivot[k] * row[i]) / pivot[i]);
    }),
  );
  return rows.map((row, i) => row.at(-1)! / row[i]);
}

/**
 * One Gauss-Newton step, in place, toward the weights that make the right candidates likeliest. It calls `choose` once
 * a weight, where a coordinate search would need dozens of calls, and gives the greatest move, as a logarithm.
 */
export function stepToLikeliest(factors: readonly Factor[], choose: () => Choice[]): number {
  const choices = choose();
  const nudged = factors.map(({ holder, name }) => {
    const value = holder[name];
    holder[name] = value * Math.exp(NUDGE);
    const moved = choose();
    holder[name] = value;
    return moved;
  });
  const system = factors.map(({ holder, name, prior }, i) => [
    ...factors.map((_, j) => (i === j ? STIFFNESS : 0)),
    STIFFNESS * Math.log(prior / holder[name]),
  ]);
  choices.forEach((choice, n) => {
    const [chance, total] = [chanceOfRight(choice), sum(choice.scores.values())];
    if (chance === 0) return;
    const trust = chance / (chance + NOISE);
    const candidates = Array.from(choice.scores, ([key, score]) => ({
      key,
      share: score / total,
      // A jump is a candidate that entered or left the beam, and no slope.
      slopes: nudged
        .map((moved) => Math.log((moved[n].scores.get(key) ?? score) / score) / NUDGE)
        .map((slope) => (Math.abs(slope) > 20 ? 0 : slope)),
    }));
    const means = factors.map((_, i) => sum(candidates.map(({ share, slopes }) => share * slopes[i])));
    for (const { key, share, slopes } of candidates) {
      const centred = slopes.map((slope, i) => slope - means[i]);
      centred.forEach((slope, i) => {
        centred.forEach((other, j) => (system[i][j] += trust * share * slope * other));
        if (key === choice.right) system[i][factors.length] += trust * slope;
      });
    }
  });
  const steps = solve(system).map((step) => Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step)));
  factors.forEach(({ holder, name }, i) => (holder[name] *= Math.exp(steps[i])));
  return Math.max(...steps.map(Math.abs));
}

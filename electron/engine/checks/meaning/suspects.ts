import type { Flag } from '../../../../shared/checks.ts';
import { WEIGHTS } from './weights.ts';

export type Doubt = keyof typeof WEIGHTS;

/** A flag that may be raised, with what speaks for and against it. */
export interface Suspect<Raised extends Flag = Flag> {
  flag: Raised;
  clues: Record<string, number | boolean>;
  /** Whether the case is so clear that it needs no weighing. */
  isPlain?: boolean;
}

export function weightOf(weights: Record<string, number | undefined>, { clues }: Suspect): number {
  let sum = weights.base ?? 0;
  for (const name in clues) sum += (weights[name] ?? 0) * Number(clues[name]);
  return sum;
}

/** The flags whose clues outweigh the doubt. Of several at one place, only the likeliest. */
export function likely<Raised extends Flag & { segmentId?: number }>(
  doubt: Doubt,
  suspects: readonly Suspect<Raised>[],
): Raised[] {
  const taken = new Set<string>();
  return suspects
    .map((suspect) => ({ ...suspect, weight: weightOf(WEIGHTS[doubt], suspect) }))
    .filter(({ weight, isPlain }) => weight > 0 || isPlain)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ flag }) => {
      const places = (['source', 'target'] as const).flatMap((side) => {
        const { start = 0, end = 0 } = flag[side] ?? {};
        return Array.from({ length: end - start }, (_, i) => `${flag.segmentId} ${side} ${start + i}`);
      });
      if (places.some((place) => taken.has(place))) return [];
      for (const place of places) taken.add(place);
      return [flag];
    });
}

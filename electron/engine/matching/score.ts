import { findOpenSlots } from '../../../shared/markup.ts';
import type { Repair } from './repair.ts';

const BEST_INEXACT = 99;
const BEST_UNSURE = 84;
const LEAST_FOR_SAME_WORDS = 90;
/** One slot that is guessed or open takes any match under 85. */
const COSTS = { form: 1, numbers: 1, name: 2, firstUnsure: 14, moreUnsure: 4 };
/** A sentence that is the same but for known terms stays above the usual threshold, however many they are. */
const MOST_FOR_NAMES = 22;

function unsurePenalty(target: string, guesses: number): number {
  const unsure = guesses + findOpenSlots(target).length;
  return unsure && COSTS.firstUnsure + COSTS.moreUnsure * (unsure - 1);
}

export const slotPenalty = (names: number, target: string, guesses: number) =>
  Math.min(MOST_FOR_NAMES, COSTS.name * names) + unsurePenalty(target, guesses);

/** At most 99: only the very same source is exact. `similarity` is that of the sources as they stand. */
export function scoreRepair(similarity: number, repair: Repair, guesses: number): number {
  const { kept, edits, swappedNames, swappedNumbers, otherForm, target } = repair;
  const asRepaired = Math.floor((100 * kept) / Math.max(1, kept + edits));
  const small = (otherForm ? COSTS.form : 0) + (swappedNumbers > 0 ? COSTS.numbers : 0);
  const withSlots = asRepaired - small - slotPenalty(swappedNames, target, guesses);
  // To the index all numbers are alike, so its 100 says nothing of those that could not be repaired.
  const asItStands = similarity === 100 ? LEAST_FOR_SAME_WORDS : similarity;
  const best = unsurePenalty(target, guesses) > 0 ? BEST_UNSURE : BEST_INEXACT;
  return Math.min(best, Math.max(withSlots, asItStands));
}

import { findOpenSlots } from '../../../shared/markup.ts';
import type { Repair } from './repair.ts';

const BEST_INEXACT = 99;
const LEAST_FOR_SAME_WORDS = 90;
const COSTS = { form: 1, numbers: 1, name: 2, openSlot: 3 };
/** A sentence that is the same but for its terms stays above the usual threshold, however many they are. */
const MOST_FOR_SLOTS = 22;

export const slotPenalty = (names: number, target: string) =>
  Math.min(MOST_FOR_SLOTS, COSTS.name * names + COSTS.openSlot * findOpenSlots(target).length);

/** At most 99: only the very same source is exact. `similarity` is that of the sources as they stand. */
export function scoreRepair(similarity: number, repair: Repair): number {
  const { kept, edits, swappedNames, swappedNumbers, otherForm, target } = repair;
  const asRepaired = Math.floor((100 * kept) / Math.max(1, kept + edits));
  const small = (otherForm ? COSTS.form : 0) + (swappedNumbers > 0 ? COSTS.numbers : 0);
  const withSlots = asRepaired - small - slotPenalty(swappedNames, target);
  // To the index all numbers are alike, so its 100 says nothing of those that could not be repaired.
  return Math.min(BEST_INEXACT, Math.max(withSlots, similarity === 100 ? LEAST_FOR_SAME_WORDS : similarity));
}

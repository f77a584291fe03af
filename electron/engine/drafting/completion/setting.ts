import type { PhraseModel } from '../phrase-model.ts';
import type { Plan } from './plan.ts';

/** A match from the memory, which may be what the translator is writing. */
export interface Script {
  words: string[];
  /** Up to 1 for an exact match. */
  trust: number;
}

/** What stays the same while one segment is typed. */
export interface Setting {
  model: PhraseModel;
  /** The English of the starter sentences, which serves before there is a memory. */
  starterModel: PhraseModel;
  plan: Plan;
  scripts: readonly Script[];
  /** Whether the last of these words would finish a rejected or forbidden translation. */
  endsBarred(before: readonly string[], word: string): boolean;
}

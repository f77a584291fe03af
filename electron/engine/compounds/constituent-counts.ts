import { stemOf } from './glosses.ts';

export interface Tally {
  total: number;
  counts: Map<string, number>;
}

function bump(tallies: Map<string, Tally>, given: string, outcome: string, count: number): void {
  let tally = tallies.get(given);
  if (!tally) tallies.set(given, (tally = { total: 0, counts: new Map() }));
  tally.total += count;
  tally.counts.set(outcome, (tally.counts.get(outcome) ?? 0) + count);
}

/** What EM has counted so far: the source parts of each English part, and the characters of each English stem. */
export class ConstituentCounts {
  readonly parts = new Map<string, Tally>();
  readonly characters = new Map<string, Tally>();

  /** A negative count takes a finding back. */
  add(sourceKey: string, englishKey: string, count: number): void {
    bump(this.parts, englishKey, sourceKey, count);
    if (englishKey.includes(' ')) return;
    for (const character of sourceKey) bump(this.characters, stemOf(englishKey), character, count);
  }
}

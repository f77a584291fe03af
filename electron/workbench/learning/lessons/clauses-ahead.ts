import type { AlignedSpans } from '../../../../shared/text.ts';
import { alignClauses } from '../../models/sentences/align-text.ts';
import type { Db } from '../../store/db.ts';
import { type UnitScope, type WaitingUnit, waitingUnits } from '../../data/memory/waiting-units.ts';

export type PreparedUnit = WaitingUnit & { beads?: AlignedSpans[] };

const UNITS_A_STEP = 30;
const MOST_AHEAD = 10_000;

/** Work for a thread that would otherwise wait: aligning clauses is the part of an analysis that needs no segmenter. */
export class ClausesAhead {
  readonly #db: Db;
  readonly #scope: UnitScope;
  readonly #prepared = new Map<number, PreparedUnit>();
  #lastId = 0;

  constructor(db: Db, scope: UnitScope) {
    this.#db = db;
    this.#scope = scope;
  }

  /** Aligns a few more of the units after `afterId`. False when there is nothing to do. */
  step(afterId: number): boolean {
    if (this.#prepared.size >= MOST_AHEAD) return false;
    const units = waitingUnits(this.#db, this.#scope, UNITS_A_STEP, Math.max(afterId, this.#lastId));
    for (const unit of units) {
      const beads = alignClauses(this.#db, unit.lang, unit.source, unit.target);
      this.#prepared.set((this.#lastId = unit.id), { ...unit, beads });
    }
    return units.length > 0;
  }

  /** The unit with its beads, if they were made for the text that it has now. */
  take(unit: WaitingUnit): PreparedUnit {
    const prepared = this.#prepared.get(unit.id);
    this.#prepared.delete(unit.id);
    return prepared?.source === unit.source && prepared.target === unit.target ? prepared : unit;
  }
}

import type { MiningMethod, Novelty } from '../../../../shared/mining.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import type { KeyedPair } from './keys.ts';
import type { Proposal } from './tallies.ts';

/** Call inside `write`. */
export function storeProposal(db: Db, pair: KeyedPair & { novelty: Novelty }, proposal: Proposal): void {
  sql(
    db,
    `INSERT INTO pairs (lang, source, source_key, target, target_key, novelty, proposal)
     VALUES (@lang, @source, @sourceKey, @target, @targetKey, @novelty, @proposal)
     ON CONFLICT DO UPDATE SET proposal = excluded.proposal`,
  ).run({ ...pair, proposal: JSON.stringify(proposal) });
}

/** Takes a method's proposals out of the queue. Decisions on them stay. */
export function withdrawProposals(db: Db, method: MiningMethod): void {
  write(db, () => {
    const proposed = `proposal ->> 'method' = ?`;
    sql(db, `DELETE FROM pairs WHERE ${proposed} AND frequency = 0 AND status = 'candidate'`).run(method);
    sql(db, `UPDATE pairs SET proposal = NULL WHERE ${proposed}`).run(method);
  });
}

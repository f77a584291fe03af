import type { MiningMethod } from '../../../../shared/mining.ts';
import { noveltyOf } from '../../../engine/terms/known-pairs.ts';
import { termKey } from '../../data/lexicon/entries.ts';
import type { TermPair } from '../../data/pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { knownLexicons } from './known-lexicons.ts';
import { rankTerms } from './ranking.ts';
import type { Proposal } from './tallies.ts';

/**
 * Puts pairs that were found outside the memory into the review queue, in one transaction. Proposing a pair again
 * replaces its proposal, and keeps its decision.
 */
export function proposePairs(db: Db, pairs: readonly (TermPair & Proposal)[]): void {
  const lexicon = knownLexicons(db);
  write(db, () => {
    for (const { lang, source, target, method, chance, examples } of pairs) {
      const [sourceKey, targetKey] = [termKey(lang, source), termKey('en', target)];
      sql(
        db,
        `INSERT INTO pairs (lang, source, source_key, target, target_key, novelty, proposal) VALUES (?, ?, ?, ?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET proposal = excluded.proposal`,
      ).run(
        ...[lang, source, sourceKey, target, targetKey, noveltyOf(lexicon(lang), sourceKey, targetKey)],
        JSON.stringify({ method, chance, examples } satisfies Proposal),
      );
      rankTerms(db, lang, [sourceKey]);
    }
  });
}

/** Takes a method's proposals out of the queue. Decisions on them stay. */
export function withdrawProposals(db: Db, method: MiningMethod): void {
  write(db, () => {
    const proposed = `proposal ->> 'method' = ?`;
    sql(db, `DELETE FROM pairs WHERE ${proposed} AND frequency = 0 AND status = 'candidate'`).run(method);
    sql(db, `UPDATE pairs SET proposal = NULL WHERE ${proposed}`).run(method);
  });
}

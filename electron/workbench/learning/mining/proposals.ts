import { noveltyOf } from '../../../engine/terms/known-pairs.ts';
import { termKey, type TermPair } from '../../data/pairs/keys.ts';
import { storeProposal } from '../../data/pairs/proposals.ts';
import type { Proposal } from '../../data/pairs/tallies.ts';
import type { Db } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { knownLexicons } from './known-lexicons.ts';
import { rankTerms } from './ranking.ts';

/**
 * Puts pairs that were found outside the memory into the review queue, in one transaction. Proposing a pair again
 * replaces its proposal, and keeps its decision.
 */
export function proposePairs(db: Db, pairs: readonly (TermPair & Proposal)[]): void {
  const lexicon = knownLexicons(db);
  write(db, () => {
    for (const { lang, source, target, method, chance, examples } of pairs) {
      const [sourceKey, targetKey] = [termKey(lang, source), termKey('en', target)];
      const novelty = noveltyOf(lexicon(lang), sourceKey, targetKey);
      storeProposal(
        db,
        { lang, source, sourceKey, target, targetKey, novelty },
        { method, chance, examples },
      );
      rankTerms(db, lang, [sourceKey]);
    }
  });
}

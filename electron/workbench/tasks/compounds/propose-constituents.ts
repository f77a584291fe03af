import { msg } from '../../../../shared/message.ts';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import {
  constituentPairPages,
  countConstituentPairs,
} from '../../data/compounds/constituent-translations.ts';
import { storedCompoundsWith } from '../../data/compounds/word-translations.ts';
import { snapshotHas } from '../../data/lexicon/snapshot.ts';
import { withdrawProposals } from '../../data/pairs/proposals.ts';
import { proposePairs } from '../../learning/mining/proposals.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';

const PAIRS_A_WRITE = 500;
const MOST_EXAMPLES = 5;
/** The chance that a part of one compound is no term pair by itself; each further compound multiplies it. */
const DOUBT = 0.5;

/** Puts the pairs of parts that the lexicon lacks into the review queue, and gives their number. */
export function proposeConstituents(db: Db, job: Job): number {
  withdrawProposals(db, 'compounds');
  const total = countConstituentPairs(db);

  let [done, proposed] = [0, 0];
  for (const lang of SOURCE_LANGS) {
    for (const page of constituentPairPages(db, lang, PAIRS_A_WRITE)) {
      job.progress(msg('Putting new parts to review'), (done += page.length) / total);
      const proposals = page
        .filter((pair) => hasCjk(pair.source) && !snapshotHas(db, pair))
        .map((pair) => {
          const examples = storedCompoundsWith(db, pair, MOST_EXAMPLES).map(
            (whole) => `${whole.source} / ${whole.target}`,
          );
          return { ...pair, method: 'compounds' as const, chance: 1 - DOUBT ** examples.length, examples };
        });
      proposePairs(db, proposals);
      proposed += proposals.length;
    }
  }
  return proposed;
}

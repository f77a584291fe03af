import { msg } from '../../../../shared/message.ts';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { partChance } from '../../../engine/compounds/part-chance.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import {
  constituentPairPages,
  countConstituentPairs,
  sharesOfPart,
} from '../../data/compounds/constituent-translations.ts';
import { compoundsWith } from '../../data/compounds/word-translations.ts';
import { snapshotHas } from '../../data/lexicon/snapshot.ts';
import type { KeyedPair } from '../../data/pairs/keys.ts';
import { withdrawProposals } from '../../data/pairs/proposals.ts';
import { proposePairs } from '../../learning/mining/proposals.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { startingKnowledge } from './knowledge.ts';

const PAIRS_A_WRITE = 500;
const MOST_EXAMPLES = 8;
const MOST_COMPOUNDS = 40;

function proposalOf(db: Db, pair: KeyedPair) {
  const compounds = compoundsWith(db, pair, MOST_COMPOUNDS);
  const chance = partChance(startingKnowledge(db, pair.lang), {
    ...pair,
    shares: sharesOfPart(db, pair),
    uses: compounds.map(({ source, part }) => ({ source, span: part.source })),
  });
  const examples = compounds.slice(0, MOST_EXAMPLES).map(({ source, target }) => `${source} / ${target}`);
  return { ...pair, method: 'compounds' as const, chance, examples };
}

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
        .map((pair) => proposalOf(db, pair))
        .filter(({ examples }) => examples.length > 0);
      proposePairs(db, proposals);
      proposed += proposals.length;
    }
  }
  return proposed;
}

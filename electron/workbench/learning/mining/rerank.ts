import { msg } from '../../../../shared/message.ts';
import {
  confidenceFeatures,
  confidences,
  type ConfidenceWeights,
  STARTING_WEIGHTS,
} from '../../../engine/terms/confidence.ts';
import { noveltyOf } from '../../../engine/terms/known-pairs.ts';
import { type Example, fitWeights } from '../../../engine/terms/logistic.ts';
import { lastDecidedTerms } from '../../data/pairs/decisions.ts';
import { lastRanking, storeRanking, storeWeights } from '../../data/pairs/mining-state.ts';
import { countAllPairs } from '../../data/pairs/read-pairs.ts';
import { storeRank, talliesOf, termsAfter, toTally } from '../../data/pairs/tallies.ts';
import type { Db } from '../../store/db.ts';
import { countStepsAfter, lastStepId } from '../../store/history/actions.ts';
import type { Job } from '../../store/job.ts';
import { revisionOf } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';
import { knownLexicons } from './known-lexicons.ts';

const MOST_EXAMPLES = 10_000;
/** How many decisions it takes, roughly, to weigh as much as the starting weights do. */
const STIFFNESS = 4;

export function rankingState(db: Db): { canRerank: boolean; newDecisions: number } {
  const { action, state } = lastRanking(db);
  return {
    canRerank: state !== revisionOf(db, 'lexicon'),
    newDecisions: countStepsAfter(db, 'terms', action),
  };
}

/** The newest decisions on mined pairs, each with the features that its pair had while it was undecided. */
export function decisionExamples(db: Db): Example<keyof ConfidenceWeights>[] {
  return lastDecidedTerms(db, MOST_EXAMPLES).flatMap(({ lang, sourceKey }) => {
    const rows = talliesOf(db, lang, sourceKey).filter(
      ({ frequency, proposal }) => frequency > 0 || proposal,
    );
    const features = confidenceFeatures(rows.map((row) => toTally({ ...row, status: 'candidate' })));
    return rows.flatMap(({ status, inBulk }, i) =>
      status === 'candidate' || inBulk ? [] : [{ features: features[i], right: status === 'approved' }],
    );
  });
}

/** Learns the confidence from the reviewers' decisions, and ranks every pair again, against today's lexicon. */
export function rerank(db: Db, job: Job): void {
  const ranking = { action: lastStepId(db), state: revisionOf(db, 'lexicon') };
  const weights = fitWeights(STARTING_WEIGHTS, decisionExamples(db), STIFFNESS);
  write(db, () => storeWeights(db, weights));
  const total = countAllPairs(db);
  let done = 0;
  for (let terms = termsAfter(db, '', ''); terms.length > 0;) {
    job.progress(msg('Ranking term pairs'), Math.min(1, done / total));
    const lexicon = knownLexicons(db);
    const changes = terms.flatMap((rows) => {
      // An accepted pair is in the lexicon for that reason alone, so a decided pair keeps its novelty.
      const tallies = rows.map((row) =>
        toTally(
          row.status === 'candidate'
            ? { ...row, novelty: noveltyOf(lexicon(row.lang), row.sourceKey, row.targetKey) }
            : row,
        ),
      );
      done += rows.length;
      return confidences(weights, tallies).flatMap((confidence, i) =>
        confidence === rows[i].confidence && tallies[i].novelty === rows[i].novelty
          ? []
          : [{ id: rows[i].id, confidence, novelty: tallies[i].novelty }],
      );
    });
    write(db, () => {
      for (const change of changes) storeRank(db, change);
    });
    const [last] = terms.at(-1)!;
    terms = termsAfter(db, last.lang, last.sourceKey);
  }
  write(db, () => storeRanking(db, ranking));
}

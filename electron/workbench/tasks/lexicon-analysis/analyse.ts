import type { SplitMethod } from '../../../../shared/compounds.ts';
import type { AnalysisReport } from '../../../../shared/lexicon.ts';
import { msg } from '../../../../shared/message.ts';
import { analysedState, noteAnalysedState } from '../../data/lexicon/analysed-state.ts';
import { withSnapshot } from '../../data/lexicon/snapshot.ts';
import { getSenseRules } from '../../data/senses/sense-rules.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { revisionOf } from '../../store/revisions.ts';
import { proposeConstituents } from '../compounds/propose-constituents.ts';
import { splitCompounds } from '../compounds/split-compounds.ts';
import { linkAllSenses } from './link-all-senses.ts';

/** Raise it when the analysis stores more, so that an earlier one is due again. */
const EDITION = 2;

const stateWithMemory = (db: Db) =>
  `${EDITION} ${revisionOf(db, 'lexicon', 'mined counts')} ${getSenseRules(db)}`;

/** Whether the stored parts and senses are those of the lexicon as it stands. */
export const isAnalysed = (db: Db) => analysedState(db) === stateWithMemory(db);

/**
 * Splits every compound, puts the new pairs of parts to review, and links senses. Corrections and decisions stay.
 * It writes in batches, and can be stopped at any of them.
 */
export function analyseLexicon(db: Db, job: Job, method: SplitMethod = 'characters'): AnalysisReport {
  const state = stateWithMemory(db);

  job.progress(msg('Reading the lexicon'));
  noteAnalysedState(db, '');
  const report = withSnapshot(db, () => ({
    ...splitCompounds(db, job, method),
    proposed: proposeConstituents(db, job),
    links: linkAllSenses(db, job),
  }));
  noteAnalysedState(db, state);
  return report;
}

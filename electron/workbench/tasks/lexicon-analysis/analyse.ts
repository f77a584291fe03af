import type { SplitMethod } from '../../../../shared/compounds.ts';
import type { AnalysisReport } from '../../../../shared/lexicon.ts';
import { msg } from '../../../../shared/message.ts';
import { proposeConstituents } from '../compounds/propose-constituents.ts';
import { splitCompounds } from '../compounds/split-compounds.ts';
import type { Job } from '../../store/job.ts';
import { linkAllSenses } from './link-all-senses.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { withSnapshot } from '../../data/lexicon/snapshot.ts';
import { getSenseRules } from '../../data/senses/sense-rules.ts';
import { lexiconState } from '../../data/lexicon/state.ts';

const stateWithMemory = (db: Db) =>
  `${lexiconState(db)} ${sql<{ sentences: number }>(db, 'SELECT sentences FROM mining').get()!.sentences}` +
  (getSenseRules(db) === 'paper' ? ' paper' : '');

/** Whether the stored parts and senses are those of the lexicon as it stands. */
export const isAnalysed = (db: Db) =>
  sql(db, 'SELECT 1 FROM lexicon_analysis WHERE state = ?').get(stateWithMemory(db)) !== undefined;

/**
 * Splits every compound, puts the new pairs of parts to review, and links senses. Corrections and decisions stay.
 * It writes in batches, and can be stopped at any of them.
 */
export function analyseLexicon(db: Db, job: Job, method: SplitMethod = 'characters'): AnalysisReport {
  const state = stateWithMemory(db);
  const note = (text: string) => write(db, () => sql(db, 'UPDATE lexicon_analysis SET state = ?').run(text));
  job.progress(msg('Reading the lexicon'));
  note('');
  const report = withSnapshot(db, () => ({
    ...splitCompounds(db, job, method),
    proposed: proposeConstituents(db, job),
    links: linkAllSenses(db, job),
  }));
  note(state);
  return report;
}

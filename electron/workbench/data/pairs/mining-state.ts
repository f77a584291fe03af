import { type ConfidenceWeights, STARTING_WEIGHTS } from '../../../engine/terms/confidence.ts';
import { type Db, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';
import { addCounts } from './tallies.ts';

/** The newest step of the history, and the revision of the lexicon, when all pairs were ranked. */
interface Ranking {
  action: number;
  state: string;
}

export const lastRanking = (db: Db) =>
  sql<Ranking>(db, 'SELECT ranked_action AS action, ranked_state AS state FROM mining').get()!;

/** Call inside `write`. */
export function storeRanking(db: Db, ranking: Ranking): void {
  sql(db, 'UPDATE mining SET ranked_action = @action, ranked_state = @state').run(ranking);
}

export function currentWeights(db: Db): ConfidenceWeights {
  const { weights } = sql<{ weights: string | null }>(db, 'SELECT weights FROM mining').get()!;
  return { ...STARTING_WEIGHTS, ...(JSON.parse(weights ?? '{}') as Partial<ConfidenceWeights>) };
}

export const minedSentences = (db: Db) =>
  sql<{ sentences: number }>(db, 'SELECT sentences FROM mining').get()!.sentences;

const storedDomains = (db: Db) => sql<string>(db, 'SELECT domains FROM mining').pluck().get()!;

/** `sentences` has one mention for each sentence that yielded a pair. */
export function countSentences(
  db: Db,
  sentences: readonly { domains: readonly string[] }[],
  sign: 1 | -1,
): void {
  const domains = sentences.flatMap((sentence) => sentence.domains);
  sql(db, 'UPDATE mining SET sentences = sentences + ?, domains = ?').run(
    sign * sentences.length,
    addCounts(storedDomains(db), domains, sign),
  );
  markChanged(db, 'mined counts');
}

export const minedSentenceDomains = (db: Db) => Object.keys(JSON.parse(storedDomains(db)) as object);

/** Call inside `write`. */
export function storeWeights(db: Db, weights: ConfidenceWeights): void {
  sql(db, 'UPDATE mining SET weights = ?').run(JSON.stringify(weights));
}

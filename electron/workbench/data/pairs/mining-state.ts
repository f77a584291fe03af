import { type Db, sql } from '../../store/db.ts';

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

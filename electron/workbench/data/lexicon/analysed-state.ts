import { type Db, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';

/** The state of the lexicon when its compounds were last split and its senses linked; '' while they are not. */
export const analysedState = (db: Db) => sql<string>(db, 'SELECT state FROM lexicon_analysis').pluck().get()!;

export function noteAnalysedState(db: Db, state: string): void {
  write(db, () => {
    sql(db, 'UPDATE lexicon_analysis SET state = ?').run(state);
    markChanged(db, 'lexicon analysis');
  });
}

import type { TeamConflict } from '../../../../shared/team.ts';
import { type Db, sql } from '../../store/db.ts';

/** The oldest first. */
export const listConflicts = (db: Db) =>
  sql<string>(db, 'SELECT conflict FROM team_conflicts ORDER BY id')
    .pluck()
    .all()
    .map((json) => JSON.parse(json) as TeamConflict);

export const countConflicts = (db: Db) => sql<number>(db, 'SELECT count(*) FROM team_conflicts').pluck().get()!;

/** Call inside `write`. */
export function replaceConflicts(db: Db, conflicts: readonly TeamConflict[]): void {
  db.exec('DELETE FROM team_conflicts');
  for (const conflict of conflicts)
    sql(db, 'INSERT INTO team_conflicts VALUES (?, ?)').run(conflict.id, JSON.stringify(conflict));
}

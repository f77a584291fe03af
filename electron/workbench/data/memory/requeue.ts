import { type Db, sql } from '../../store/db.ts';

export const lastLessonId = (db: Db) =>
  sql<number>(db, 'SELECT coalesce(max(id), 0) FROM lessons').pluck().get()!;

/**
 * Has about `size` of the lessons up to `throughId` forgotten, and their units learned anew. It ends with the end of a
 * patent, whose sentences are mined together. Undefined when none is left. Call inside `write`.
 */
export function requeueLessons(db: Db, throughId: number, size: number): { firstId: number } | undefined {
  const lessons = sql<{ id: number; workId: number }>(
    db,
    'SELECT id, work_id AS workId FROM lessons WHERE id <= ? ORDER BY id LIMIT ?',
  ).all(throughId, 2 * size);
  if (lessons.length === 0) return undefined;
  const endsWork = (i: number) => lessons[i].workId === 0 || lessons[i].workId !== lessons[i + 1]?.workId;
  const last = lessons.find((_, i) => i + 1 >= size && endsWork(i)) ?? lessons.at(-1)!;
  sql(
    db,
    'INSERT OR IGNORE INTO unlearned_units SELECT unit_id FROM lessons WHERE id <= ? AND unit_id IS NOT NULL',
  ).run(last.id);
  sql(db, 'UPDATE lessons SET unit_id = NULL WHERE id <= ?').run(last.id);
  return { firstId: lessons[0].id };
}

// The pieces of SQL by which the queries of other tables reach those of the memory.

/** The name of the patent whose id is this SQL value. */
export const patentNameSql = (id: string) => `(SELECT name FROM patents WHERE id = ${id})`;

export const LESSON_TEXTS = '(SELECT id, source, target, domains FROM lessons)';

/** The lessons whose unit still stands, with the time of that unit. */
export const LEARNED_UNITS =
  '(SELECT l.id AS lesson_id, u.updated_at FROM lessons l JOIN units u ON u.id = l.unit_id)';

import type { Span } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { ClausePair, Lesson, WordLink, Work } from '../../../engine/text/lesson.ts';
import type { Token } from '../../../engine/text/token.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import type { WaitingUnit } from './waiting-units.ts';

type StoredClause = [
  sourceStart: number,
  sourceEnd: number,
  targetStart: number,
  targetEnd: number,
  confidence: number,
  links: WordLink[],
];

export const tokensIn = (tokens: readonly Token[], { start, end }: Span) =>
  tokens.filter((token) => token.start >= start && token.start < end);

const storeClause = ({ source, target, confidence, links }: ClausePair): StoredClause => [
  source[0].start,
  source.at(-1)!.end,
  target[0].start,
  target.at(-1)!.end,
  confidence,
  links,
];

/** Groups neighbouring rows of one patent or document, making each one's lesson by `toLesson`. */
function groupIntoWorks<Row extends WaitingUnit>(
  rows: readonly Row[],
  toLesson: (row: Row, index: number) => Lesson,
): Work[] {
  const works: Work[] = [];
  for (const [index, row] of rows.entries()) {
    if (row.workId === 0 || works.at(-1)?.id !== row.workId) {
      works.push({
        id: row.workId,
        lang: row.lang,
        domains: JSON.parse(row.domains) as string[],
        lessons: [],
      });
    }
    works.at(-1)!.lessons.push(toLesson(row, index));
  }
  return works;
}

/** The works of units that have been analysed into `clauses`. Their lessons have no ids yet. */
export const newWorks = (units: readonly WaitingUnit[], clauses: readonly ClausePair[][]) =>
  groupIntoWorks(units, ({ source, target, isTitle }, i) => ({
    id: 0,
    source,
    target,
    isTitle: isTitle === 1,
    clauses: clauses[i],
  }));

/** Gives each lesson its id, which the learners' writes may then refer to. Call inside `write`. */
export function storeLessons(db: Db, works: readonly Work[], units: readonly WaitingUnit[]): void {
  let next = 0;
  for (const work of works) {
    for (const lesson of work.lessons) {
      const unitId = units[next++].id;
      lesson.id = insert(
        db,
        'INSERT INTO lessons (unit_id, work_id, lang, source, target, is_title, domains, clauses) VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
        ...[unitId, work.id, work.lang, lesson.source, lesson.target, Number(lesson.isTitle)],
        ...[JSON.stringify(work.domains), JSON.stringify(lesson.clauses.map(storeClause))],
      );
      sql(db, 'DELETE FROM unlearned_units WHERE unit_id = ?').run(unitId);
    }
  }
}

/** Lessons whose unit has been changed or deleted, as they were learned. */
export function orphanedWorks(db: Db, limit: number): Work[] {
  const rows = sql<WaitingUnit & { clauses: string }>(
    db,
    `SELECT id, work_id AS workId, lang, source, target, is_title AS isTitle, domains, clauses
     FROM lessons WHERE unit_id IS NULL ORDER BY id LIMIT ?`,
  ).all(limit);
  return groupIntoWorks(rows, ({ id, lang, source, target, isTitle, clauses }) => {
    const [sourceTokens, targetTokens] = [languages[lang].tokenize(source), english.tokenize(target)];
    const restored = (JSON.parse(clauses) as StoredClause[]).map(
      ([sourceStart, sourceEnd, targetStart, targetEnd, confidence, links]) => ({
        source: tokensIn(sourceTokens, { start: sourceStart, end: sourceEnd }),
        target: tokensIn(targetTokens, { start: targetStart, end: targetEnd }),
        confidence,
        links,
      }),
    );
    return { id, source, target, isTitle: isTitle === 1, clauses: restored };
  });
}

/** False, deleting nothing, when another thread has unlearned some of them. Call inside `write`. */
export function deleteLessons(db: Db, works: readonly Work[]): boolean {
  const ids = works.flatMap(({ lessons }) => lessons.map(({ id }) => id));
  if (!ids.every((id) => sql(db, 'SELECT 1 FROM lessons WHERE id = ?').get(id))) return false;
  for (const id of ids) sql(db, 'DELETE FROM lessons WHERE id = ?').run(id);
  return true;
}

/** The lessons that wait to be unlearned. */
export const countOrphans = (db: Db) =>
  sql<number>(db, 'SELECT count(*) FROM lessons WHERE unit_id IS NULL').pluck().get()!;

export const isLearningDue = (db: Db) =>
  sql(db, 'SELECT 1 FROM unlearned_units UNION ALL SELECT 1 FROM lessons WHERE unit_id IS NULL').get() !==
  undefined;

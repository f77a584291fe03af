import type { ProblemCursor } from '../../../../shared/api/lexicon.ts';
import type { ProblemKind } from '../../../../shared/lexicon.ts';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import type { Change } from '../../store/history/journal.ts';
import { lexiconChangesSince } from '../../store/history/recent-steps.ts';
import { revisionOf } from '../../store/revisions.ts';
import { allSuspects, type FoundProblem, problemsOf } from './problems.ts';

interface Kept {
  kind: ProblemKind;
  revision: string;
  /** Of each source term, in their order. */
  problems: FoundProblem[];
  listed: FoundProblem[];
}

const kept = new WeakMap<Db, Kept>();

const FOLLOWED = ['entries', 'entry_domains', 'terms', 'pairs'];

type Image = Partial<ProblemCursor> & { entry_id?: number; source_key?: string };

const nameOf = ({ lang, key }: ProblemCursor) => `${SOURCE_LANGS.indexOf(lang)}${key}`;

function sourceTermsIn(db: Db, changes: readonly Change[]): Map<string, ProblemCursor> {
  const terms = changes.flatMap(({ table, rowId, before, after }) =>
    [before, after].flatMap((json) => {
      const { lang, key, source_key: sourceKey, entry_id: entryId } = JSON.parse(json ?? '{}') as Image;
      const ofEntry = sql<ProblemCursor>(db, 'SELECT lang, key FROM terms WHERE entry_id = ?');
      return [
        ...(lang ? [{ lang, key: (sourceKey ?? key)! }] : []),
        ...ofEntry.all(table === 'entries' ? rowId : (entryId ?? null)),
      ];
    }),
  );
  return new Map(terms.filter(({ lang }) => SOURCE_LANGS.includes(lang)).map((term) => [nameOf(term), term]));
}

function findAgain(db: Db, kind: ProblemKind, last?: Kept): FoundProblem[] {
  const changes = last?.kind === kind ? lexiconChangesSince(db, last.revision) : undefined;
  if (!last || !changes?.every(({ table }) => FOLLOWED.includes(table)))
    return allSuspects(db).flatMap((term) => problemsOf(db, kind, term));
  const touched = sourceTermsIn(db, changes);
  return [
    ...last.problems.filter((problem) => !touched.has(nameOf(problem))),
    ...[...touched.values()].flatMap((term) => problemsOf(db, kind, term)),
  ];
}

const inOrder = (a: FoundProblem, b: FoundProblem) =>
  SOURCE_LANGS.indexOf(a.lang) - SOURCE_LANGS.indexOf(b.lang) ||
  Number(a.key > b.key) - Number(a.key < b.key);

function eachOnce(problems: readonly FoundProblem[]): FoundProblem[] {
  const seen = new Set<string>();
  return problems.filter(({ reason, entryIds, key }) => {
    const name = `${reason.template} ${entryIds.length > 1 ? entryIds.join() : key}`;
    return !seen.has(name) && seen.add(name);
  });
}

/**
 * In the order of their source terms. Entries that clash by several of their terms are listed once.
 * After a decision, only the terms that it touched are looked at again.
 */
export const allProblems = (db: Db, kind: ProblemKind): FoundProblem[] =>
  db.transaction(() => {
    const [last, revision] = [kept.get(db), revisionOf(db, 'lexicon')];
    if (last?.kind === kind && last.revision === revision) return last.listed;
    const problems = findAgain(db, kind, last).sort(inOrder);
    const listed = eachOnce(problems);
    kept.set(db, { kind, revision, problems, listed });
    return listed;
  })();

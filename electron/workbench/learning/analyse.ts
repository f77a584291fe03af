import { english } from '../../engine/text/english.ts';
import { languages } from '../../engine/text/language.ts';
import type { Lesson, Work } from '../../engine/text/lesson.ts';
import { alignClauses } from '../alignment/align-text.ts';
import type { Db } from '../store/db.ts';
import { linkWords } from '../words/link-words.ts';
import { groupIntoWorks, tokensIn } from './lessons.ts';
import type { WaitingUnit } from './waiting-units.ts';

/** Cuts units into aligned clauses, and links their words. */
export function analyseUnits(
  db: Db,
  units: readonly WaitingUnit[],
): { works: Work[]; unitIds: Map<Lesson, number> } {
  const unitIds = new Map<Lesson, number>();
  const works = groupIntoWorks(units, ({ id, lang, source, target, isTitle }) => {
    const [sourceTokens, targetTokens] = [languages[lang].tokenize(source), english.tokenize(target)];
    const clauses = alignClauses(db, lang, source, target)
      .map((bead) => ({
        source: tokensIn(sourceTokens, bead.source),
        target: tokensIn(targetTokens, bead.target),
        confidence: bead.confidence,
      }))
      .filter((clause) => clause.source.length > 0 && clause.target.length > 0)
      .map((clause) => ({ ...clause, links: linkWords(db, lang, clause.source, clause.target) }));
    const lesson = { id: 0, source, target, isTitle: isTitle === 1, clauses };
    unitIds.set(lesson, id);
    return lesson;
  });
  return { works, unitIds };
}

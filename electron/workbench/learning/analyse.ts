import type { SourceLang } from '../../../shared/text.ts';
import { english } from '../../engine/text/english.ts';
import { languages } from '../../engine/text/language.ts';
import type { Lesson, Work } from '../../engine/text/lesson.ts';
import type { WordLinker } from '../../engine/words/word-linker.ts';
import { isTrusted } from '../../engine/words/word-model.ts';
import { alignClauses } from '../alignment/align-text.ts';
import type { Db } from '../store/db.ts';
import { groupIntoWorks, tokensIn } from './lessons.ts';
import type { WaitingUnit } from './waiting-units.ts';

/** Cuts units into aligned clauses, and links their words. The linkers learn from each unit for the next. */
export function analyseUnits(
  db: Db,
  linkers: Record<SourceLang, WordLinker>,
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
      .map((clause) => ({ ...clause, links: linkers[lang].link(clause) }));
    for (const clause of clauses.filter(isTrusted)) linkers[lang].model.count(clause, clause.links);
    const lesson = { id: 0, source, target, isTitle: isTitle === 1, clauses };
    unitIds.set(lesson, id);
    return lesson;
  });
  return { works, unitIds };
}

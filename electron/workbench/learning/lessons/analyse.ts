import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { ClausePair } from '../../../engine/text/lesson.ts';
import { isTrusted } from '../../../engine/words/word-model.ts';
import { alignClauses } from '../../models/sentences/align-text.ts';
import type { Db } from '../../store/db.ts';
import { learningLinkers } from '../../models/words/link-words.ts';
import type { PreparedUnit } from './clauses-ahead.ts';
import { tokensIn } from '../../data/memory/lessons.ts';

export type UnitText = Pick<PreparedUnit, 'lang' | 'source' | 'target' | 'beads'>;

/**
 * Cuts units into aligned clauses, and links their words. It reads a word's stored counts once and counts on
 * from its own links, so each unit teaches the next, however far the writing lags behind.
 */
export function createAnalyser(db: Db): (unit: UnitText) => ClausePair[] {
  const linkers = learningLinkers(db);
  return ({ lang, source, target, beads = alignClauses(db, lang, source, target) }) => {
    const linker = linkers[lang];
    const [sourceTokens, targetTokens] = [languages[lang].tokenize(source), english.tokenize(target)];
    const clauses = beads.flatMap((bead) => {
      const pair = {
        source: tokensIn(sourceTokens, bead.source),
        target: tokensIn(targetTokens, bead.target),
      };
      if (pair.source.length === 0 || pair.target.length === 0) return [];
      return [
        { source: pair.source, target: pair.target, confidence: bead.confidence, links: linker.link(pair) },
      ];
    });
    for (const clause of clauses) if (isTrusted(clause)) linker.model.count(clause, clause.links);
    return clauses;
  };
}

import type { AlignedSpans, SourceLang } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { ClausePair } from '../../../engine/text/lesson.ts';
import type { Token } from '../../../engine/text/token.ts';
import { isTrusted } from '../../../engine/words/word-model.ts';
import { alignClauses } from '../../models/sentences/align-text.ts';
import type { Db } from '../../store/db.ts';
import { learningLinkers } from '../../models/words/link-words.ts';
import type { WaitingUnit } from '../../data/memory/waiting-units.ts';
import { tokensIn } from '../../data/memory/lessons.ts';

export type PreparedUnit = WaitingUnit & { beads?: AlignedSpans[] };
export type UnitText = Pick<PreparedUnit, 'lang' | 'source' | 'target' | 'beads'>;

/** Aligning clauses is the part of an analysis that needs no segmenter, so any thread can do it beforehand. */
export const withBeads = (db: Db, unit: WaitingUnit): PreparedUnit => ({
  ...unit,
  beads: alignClauses(db, unit.lang, unit.source, unit.target),
});

const unlinkedClauses = (beads: readonly AlignedSpans[], source: Token[], target: Token[]) =>
  beads
    .map((bead): ClausePair => ({
      source: tokensIn(source, bead.source),
      target: tokensIn(target, bead.target),
      links: [],
      confidence: bead.confidence,
    }))
    .filter((clause) => clause.source.length > 0 && clause.target.length > 0);

/**
 * Cuts units into aligned clauses, and links their words. It reads a word's stored counts once and counts on
 * from its own links, so each unit teaches the next, however far the writing lags behind.
 */
export function createAnalyser(db: Db): (units: readonly UnitText[]) => ClausePair[][] {
  const linkers = learningLinkers(db);

  // A read transaction for each unit: one for each query is slow, and a long one would keep the log from being reset.
  const link = db.transaction((lang: SourceLang, clauses: ClausePair[]) => {
    const linker = linkers[lang];
    for (const clause of clauses) clause.links = linker.link(clause);
    for (const clause of clauses) if (isTrusted(clause)) linker.model.count(clause, clause.links);
  });

  // Step by step and not unit by unit, so that each step's tables stay in the processor's cache.
  return (units) => {
    const beads = units.map((unit) => unit.beads ?? alignClauses(db, unit.lang, unit.source, unit.target));
    const sources = units.map(({ lang, source }) => languages[lang].tokenize(source));
    const targets = units.map(({ target }) => english.tokenize(target));
    return units.map(({ lang }, i) => {
      const clauses = unlinkedClauses(beads[i], sources[i], targets[i]);
      link(lang, clauses);
      return clauses;
    });
  };
}

import { mayHaveSigns } from '../matching/names.ts';
import type { TokenRange } from '../terms/grammar.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { ClausePair, Lesson } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import { alignedTerms, type SlotPair } from './aligned-terms.ts';
import { clauseTemplates, mayMakeTemplate } from './clause-templates.ts';
import type { MinedTemplate } from './cut.ts';
import { paperTemplates } from './paper-templates.ts';
import { slotsOf } from './pattern.ts';

const shift = ({ from, to }: TokenRange, by: number) => ({ from: from + by, to: to + by });

/** The clauses end to end, with their signed terms. */
function joinClauses(clauses: readonly ClausePair[], terms: readonly SlotPair[][]) {
  const sentence: ClausePair = { source: [], target: [], links: [], confidence: 1 };
  const signed: SlotPair[] = [];
  clauses.forEach((clause, i) => {
    for (const term of terms[i].filter((each) => each.signed))
      signed.push({
        ...term,
        source: shift(term.source, sentence.source.length),
        target: shift(term.target, sentence.target.length),
      });
    sentence.source.push(...clause.source);
    sentence.target.push(...clause.target);
  });
  return { sentence, signed };
}

const isComplete = (tokens: readonly Token[], text: string) =>
  tokens.reduce((length, token) => length + token.text.length, 0) >= text.replace(/\s/g, '').length;

/** Depends on the lesson alone, so that unlearning finds the same templates again. */
export function mineTemplates(
  language: SourceLanguage,
  { source, target, clauses }: Lesson,
): MinedTemplate[] {
  // Text that looks like a slot would be taken for one.
  if (slotsOf(source).length + slotsOf(target).length > 0) return [];
  const hasSigns = clauses.map((clause) => mayHaveSigns(clause.source) && mayHaveSigns(clause.target));
  const terms = clauses.map((clause, i) =>
    hasSigns[i] || mayMakeTemplate(clause) ? alignedTerms(language, clause) : [],
  );
  const templates = clauses.flatMap((clause, i) =>
    mayMakeTemplate(clause) ? clauseTemplates(language, clause, terms[i]) : [],
  );
  if (!hasSigns.includes(true)) return templates;
  const { sentence, signed } = joinClauses(clauses, terms);
  if (!isComplete(sentence.source, source) || !isComplete(sentence.target, target)) return templates;
  return [...templates, ...paperTemplates(language, sentence, signed)];
}

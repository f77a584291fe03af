import type { TokenRange } from '../terms/grammar.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { ClausePair, Lesson } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import { alignedTerms, type SlotPair } from './aligned-terms.ts';
import { clauseTemplates } from './clause-templates.ts';
import type { MinedTemplate } from './cut.ts';
import { paperTemplates } from './paper-templates.ts';
import { slotsOf } from './pattern.ts';

const shift = ({ from, to }: TokenRange, by: number) => ({ from: from + by, to: to + by });

/** Depends on the lesson alone, so that unlearning finds the same templates again. */
export function mineTemplates(
  language: SourceLanguage,
  { source, target, clauses }: Lesson,
): MinedTemplate[] {
  // Text that looks like a slot would be taken for one.
  if (slotsOf(source + target).length > 0) return [];
  const templates: MinedTemplate[] = [];
  const sentence: ClausePair = { source: [], target: [], links: [], confidence: 1 };
  const sentenceTerms: SlotPair[] = [];
  for (const clause of clauses) {
    const terms = alignedTerms(language, clause);
    templates.push(...clauseTemplates(language, clause, terms));
    for (const term of terms) {
      const moved = {
        source: shift(term.source, sentence.source.length),
        target: shift(term.target, sentence.target.length),
      };
      sentenceTerms.push({ ...term, ...moved });
    }
    sentence.source.push(...clause.source);
    sentence.target.push(...clause.target);
  }
  const isComplete = (tokens: readonly Token[], text: string) =>
    tokens.reduce((length, token) => length + token.text.length, 0) >= text.replace(/\s/g, '').length;
  if (isComplete(sentence.source, source) && isComplete(sentence.target, target))
    templates.push(...paperTemplates(language, sentence, sentenceTerms));
  return templates;
}

import type { TermLink } from '../../../shared/terms.ts';
import { englishGrammar, sourceGrammar } from '../terms/grammar.ts';
import { pairBySigns } from '../terms/pair-by-signs.ts';
import { findPartNames } from '../terms/part-names.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';

/** The links between names that carry the same sign. */
export function linkBySigns(language: SourceLanguage, source: string, target: string): TermLink[] {
  const sourceNames = findPartNames(sourceGrammar(language), language.tokenize(source));
  if (sourceNames.length === 0) return [];
  const targetNames = findPartNames(englishGrammar, english.tokenize(target));
  const pairs = pairBySigns(sourceNames, targetNames, ({ group }) => group);
  return Array.from(pairs, ([own, partner]) => ({ source: own.name, target: partner.name }));
}

import type { TermLink } from '../../../shared/terms.ts';
import { englishGrammar, sourceGrammar } from '../terms/grammar.ts';
import { findPartNames, type PartName } from '../terms/part-names.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';

const signsOf = ({ group }: PartName) => group.signs.map(({ sign }) => sign).join();

/** Pairs the names that carry the same sign, which needs nothing learned. Several of one sign pair in order. */
export function linkBySigns(language: SourceLanguage, source: string, target: string): TermLink[] {
  const sourceNames = Map.groupBy(findPartNames(sourceGrammar(language), language.tokenize(source)), signsOf);
  if (sourceNames.size === 0) return [];
  const targetNames = Map.groupBy(findPartNames(englishGrammar, english.tokenize(target)), signsOf);
  return [...sourceNames].flatMap(([signs, names]) => {
    const partners = targetNames.get(signs) ?? [];
    if (partners.length === 0) return [];
    return names.map(({ name }, i) => ({ source: name, target: (partners[i] ?? partners.at(-1)).name }));
  });
}

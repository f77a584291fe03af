import type { Span } from '../../../../shared/text.ts';
import { ENGLISH_OF_MARKS } from '../../languages/common/marks.ts';
import { sourceGrammar } from '../../terms/grammar.ts';
import { findSigns } from '../../terms/signs.ts';
import type { SourceLanguage } from '../../languages/index.ts';
import { narrow } from '../../text/narrow.ts';

/** What the English has to account for: a source word, a mark, or a sign with its brackets. */
export interface SourceItem extends Span {
  key: string;
  kind: 'word' | 'function' | 'mark' | 'sign' | 'latin';
  /** For all but words: how the English writes it, likeliest first. */
  copies: string[];
}

export function readSourceItems(language: SourceLanguage, source: string): SourceItem[] {
  const tokens = language.tokenize(source);
  const groups = new Map(findSigns(sourceGrammar(language), tokens).map((group) => [group.from, group]));
  const items: SourceItem[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const { start, end, key, text, pos } = tokens[i];
    const group = groups.get(i);
    if (group && (group.bracketed || group.signs.length === 1)) {
      const signs = group.signs.map(({ sign }) => sign).join(', ');
      const copies = group.bracketed ? [`(${signs})`] : [signs, `(${signs})`];
      items.push({ start, end: group.end, key: signs, kind: 'sign', copies });
      i = group.to - 1;
    } else if (pos === 'punctuation')
      items.push({ start, end, key, kind: 'mark', copies: ENGLISH_OF_MARKS[key] ?? [key] });
    else if (/^[a-z\d]/.test(key)) items.push({ start, end, key, kind: 'latin', copies: [narrow(text)] });
    else items.push({ start, end, key, kind: language.isStopWord(key) ? 'function' : 'word', copies: [] });
  }
  return items;
}

import { ARTICLE } from '../../../shared/articles.ts';
import { SLOT, type TemplateText } from '../../../shared/templates.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Token } from '../text/token.ts';

// Slots in a source key. Folding turns full-width marks into plain ones, so no text can hold these.
export const TERM_SLOT = '＄';
export const NUMBER_SLOT = '＃';

/** A template's slots as written, in order. */
export const slotsOf = (text: string): string[] => text.match(SLOT) ?? [];

/** The tokens that templates are matched on. */
export const withoutIdleCommas = ({ matching }: SourceLanguage, tokens: readonly Token[]) =>
  tokens.filter(
    ({ key }, i) => !/^[、,]$/.test(key) || !matching.idleCommaAfter.includes(tokens[i - 1]?.key),
  );

export function sourceKeyOf(language: SourceLanguage, source: string): string {
  const { clauseMarks, idleCommaAfter } = language.matching;
  const key = source
    .split(SLOT)
    .map((piece, i) =>
      [() => language.key(piece), () => (piece === '$' ? TERM_SLOT : NUMBER_SLOT), () => ''][i % 3](),
    )
    .join('')
    .replace(/ |(?<=(.))[、,]/g, (mark, before: string) =>
      mark === ' ' || idleCommaAfter.includes(before) ? '' : mark,
    );
  let [start, end] = [0, key.length];
  while (clauseMarks.has(key[start])) start++;
  while (end > start && clauseMarks.has(key[end - 1])) end--;
  return key.slice(start, end);
}

const ARTICLE_OF_SLOT = new RegExp(String.raw`\b${ARTICLE} (?=<\$)`, 'g');

/** Neither the numbering of its slots nor their articles make two templates differ. */
export function targetKeyOf({ source, target }: TemplateText): string {
  const order = slotsOf(source);
  return target
    .toLowerCase()
    .replace(ARTICLE_OF_SLOT, '')
    .replace(SLOT, (slot) => `<${order.indexOf(slot)}>`);
}

export const countFixedLetters = (text: string) => text.replace(SLOT, '').replace(/\P{L}/gu, '').length;

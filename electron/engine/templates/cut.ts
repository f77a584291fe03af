import type { TemplateText } from '../../../shared/templates.ts';
import { languages } from '../languages/index.ts';
import type { TokenRange } from '../terms/grammar.ts';
import type { ClausePair } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import type { SlotPair } from './aligned-terms.ts';
import { countFixedLetters } from './pattern.ts';

export interface MinedTemplate extends TemplateText {
  kind: 'sentence' | 'opening' | 'clause';
  /** For each slot, in the source's order. */
  definiteness: number[];
}

/** The tokens of a pair that a template is made of. */
export interface Cut {
  source: TokenRange;
  target: TokenRange;
}

/** The marks of any language, since both sides are trimmed alike. */
const MARKS = new Set(Object.values(languages).flatMap(({ matching }) => [...matching.clauseMarks.keys()]));
const isMark = ({ key }: Token) => MARKS.has(key);

export function trim(tokens: readonly Token[], { from, to }: TokenRange): TokenRange {
  while (from < to && isMark(tokens[from])) from++;
  while (to > from && isMark(tokens[to - 1])) to--;
  return { from, to };
}

export const whole = (tokens: readonly Token[]) => trim(tokens, { from: 0, to: tokens.length });
const within = (outer: TokenRange, inner: TokenRange) => outer.from <= inner.from && inner.to <= outer.to;

function spell(
  tokens: readonly Token[],
  range: TokenRange,
  slots: readonly (TokenRange & { name: string })[],
) {
  let text = '';
  for (let at = range.from; at < range.to;) {
    const slot = slots.find(({ from }) => from === at);
    if (text && tokens[at - 1].end < tokens[at].start) text += ' ';
    text += slot?.name ?? tokens[at].text;
    at = slot?.to ?? at + 1;
  }
  return text;
}

/** Slots are numbered in the English order. There is no template where a slot's two sides are not both in the cut. */
export function toTemplate(
  kind: MinedTemplate['kind'],
  clause: ClausePair,
  cut: Cut,
  pairs: readonly SlotPair[],
) {
  if (pairs.some(({ source, target }) => within(cut.source, source) !== within(cut.target, target)))
    return [];
  const slots = pairs
    .filter(({ source }) => within(cut.source, source))
    .sort((a, b) => a.target.from - b.target.from)
    .map((pair, i) => ({ pair, name: `<${pair.mark}${i + 1}>` }));
  const written = (side: keyof Cut) =>
    spell(
      clause[side],
      cut[side],
      slots.map(({ pair, name }) => ({ from: pair[side].from, to: pair[side].to, name })),
    );
  const [source, target] = [
    written('source'),
    written('target').replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()),
  ];
  if (countFixedLetters(source) === 0 || countFixedLetters(target) === 0 || /\d><[$#]/.test(source))
    return [];
  const definiteness = slots
    .sort((a, b) => a.pair.source.from - b.pair.source.from)
    .map(({ pair }) => pair.definiteness);
  return [{ kind, source, target, definiteness }];
}

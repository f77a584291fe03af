import { inScript, UNSPACED } from '../documents/plain-text.ts';
import { withSymbolsDrawn } from '../../../shared/typography/symbol-font.ts';
import type { Fragment } from './fragments.ts';

/** The fragments on one baseline, read as one. */
export interface Row extends Fragment {
  fragments: Fragment[];
}

/** In ems: subscripts and superscripts stay in their row. */
const SAME_ROW = 0.45;
const WORD_GAP = 0.15;
/** In ems: a narrower gap between two Chinese or Japanese characters is only justification. */
const CELL_GAP = 0.8;
const SPACE_IN_CJK = new RegExp(`(?<=${UNSPACED.source}) +(?=${UNSPACED.source})`, 'gu');

export const quantile = (values: readonly number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? 0;

/** Takes out the spaces that character recognition and letter spacing leave around punctuation. */
const tidy = (text: string) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/ (?=[,;:)\]，。；：、）]|\.(?!\d))|(?<=[([]) |(?<=\d) (?=[./]\d)/g, '')
    .replace(/(?<=[a-z]) (?=[-/][a-z])|(?<=[a-z]\/) (?=[a-z])/gi, '')
    .replace(/(?<=[a-z]{2}[,;])(?=[a-z]{2})/g, ' ')
    .trim();

function textInRow({ text, y, size }: Fragment, main: Fragment): string {
  const isScript = size < main.size * 0.8 && Math.abs(y - main.y) > main.size * 0.12;
  return (isScript && inScript(y < main.y ? 'sup' : 'sub', text.trim())) || text.replace(SPACE_IN_CJK, '');
}

function toRow(fragments: Fragment[]): Row {
  fragments.sort((a, b) => a.left - b.left);
  const main = fragments.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  let text = '';
  let right = fragments[0].left;
  for (const fragment of fragments) {
    const gap = (fragment.left - right) / main.size;
    const next = textInRow(fragment, main);
    const unspaced = UNSPACED.test(text.trimEnd().slice(-1) + next[0]);
    text = (unspaced ? text.trimEnd() : text) + (gap > (unspaced ? CELL_GAP : WORD_GAP) ? ' ' : '') + next;
    right = Math.max(right, fragment.right);
  }
  return {
    text: tidy(withSymbolsDrawn(text)),
    left: fragments[0].left,
    right,
    y: main.y,
    size: main.size,
    fragments,
  };
}

/** From top to bottom. */
export function rowsOf(fragments: readonly Fragment[]): Row[] {
  const tolerance =
    SAME_ROW *
    quantile(
      fragments.map(({ size }) => size),
      0.5,
    );
  const groups: Fragment[][] = [];
  for (const fragment of fragments.toSorted((a, b) => a.y - b.y)) {
    const group = groups.at(-1);
    if (group && fragment.y - group[group.length >> 1].y <= tolerance) group.push(fragment);
    else groups.push([fragment]);
  }
  return groups.map(toRow);
}

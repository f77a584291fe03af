import type { Span } from '../../../shared/text.ts';
import { asScript, type Script } from '../../../shared/typography/scripts.ts';
import { symbolAt } from '../../../shared/typography/symbol-font.ts';
import { attributeOf, childrenOf, localName, textOf, type XmlElement } from '../xml/element.ts';
import { lookOf, type Surroundings } from './run-look.ts';
import { childAt } from './styles.ts';

/** A table's cell with its tracked changes. */
export interface RevisedCell {
  /** With every change refused, and with every change accepted. */
  before: string;
  after: string;
  /** Of the changes. */
  authors: string[];
  /** By their ids, the comments that start or stand here, each with its place in `after`. */
  comments: Map<string, Span>;
}

const CHARACTERS: Record<string, string | undefined> = { tab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' };
const CHANGES: Record<string, 'before' | 'after' | undefined> = {
  ins: 'after',
  moveTo: 'after',
  del: 'before',
  moveFrom: 'before',
};

interface Run {
  text: string;
  script?: Script;
}

function addRun(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  if (last && last.script === run.script) last.text += run.text;
  else runs.push({ ...run });
}

export const runsText = (runs: readonly Run[]) =>
  runs.map(({ text, script }) => (script ? asScript(script, text) : text)).join('');

function textIn(element: XmlElement): string {
  const name = localName(element.name);
  if (name === 't' || name === 'delText') return textOf(element);
  if (name !== 'sym') return CHARACTERS[name] ?? '';
  return symbolAt(attributeOf(element, 'font'), attributeOf(element, 'char')) ?? '';
}

export function readRevisedCell(
  cell: XmlElement,
  surroundingsOf: (paragraph: XmlElement) => Surroundings,
): RevisedCell {
  const runs = { before: [] as Run[], after: [] as Run[] };
  const authors = new Set<string>();
  const comments = new Map<string, Span>();

  function visit(element: XmlElement, sides: readonly (keyof typeof runs)[], around?: Surroundings): void {
    const name = localName(element.name);
    const add = (run: Run, to = sides) => run.text && to.forEach((side) => addRun(runs[side], run));
    if (/^comment(?:RangeStart|RangeEnd|Reference)$/.test(name)) {
      const [id, at] = [attributeOf(element, 'id') ?? '', runsText(runs.after).length];
      const start = comments.get(id)?.start;
      if (start === undefined || name === 'commentRangeEnd')
        comments.set(id, { start: start ?? at, end: at });
    } else if (name === 'r' && around) {
      const { script, isHidden } = lookOf(element, around);
      if (!isHidden) add({ text: childrenOf(element).map(textIn).join(''), script });
      for (const reference of childrenOf(element, 'commentReference')) visit(reference, sides);
    } else if (!name.endsWith('Pr')) {
      const only = CHANGES[name];
      if (only) authors.add(attributeOf(element, 'author') ?? '');
      const inner = name === 'p' ? surroundingsOf(element) : around;
      const innerSides = sides.filter((side) => !only || side === only);
      for (const child of childrenOf(element)) visit(child, innerSides, inner);
      if (name !== 'p') return;
      // A paragraph's own mark can be a tracked change.
      const lacks = (change: string) => !childAt(element, 'pPr', 'rPr', change);
      add(
        { text: '\n' },
        sides.filter((side) => lacks(side === 'after' ? 'del' : 'ins')),
      );
    }
  }
  visit(cell, ['before', 'after']);
  const [before, after] = [runsText(runs.before), runsText(runs.after)];
  return { before, after, authors: [...authors].filter(Boolean), comments };
}

import type { Span } from '../../../shared/text.ts';

/** The page's selection or caret as offsets into the text of `cell`, if it lies there. */
export function selectionWithin(cell: Element): Span | undefined {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || !cell.contains(range.startContainer)) return undefined;
  const before = new Range();
  before.selectNodeContents(cell);
  before.setEnd(range.startContainer, range.startOffset);
  const start = before.toString().length;
  return { start, end: Math.min(start + range.toString().length, cell.textContent.length) };
}

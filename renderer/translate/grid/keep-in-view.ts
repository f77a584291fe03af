import { type RefObject, useEffect } from 'react';
import { segmentEditor } from '../editor/segment-editor.ts';

/** Pixels kept in sight around the caret, and around the words being translated. */
const MARGIN = 44;

function scrollToShow(scroller: Element, top: number, bottom: number, wanted = MARGIN): void {
  const view = scroller.getBoundingClientRect();
  const margin = Math.max(0, Math.min(wanted, (view.height - (bottom - top)) / 2));
  if (top < view.top + margin) scroller.scrollTop += top - view.top - margin;
  else if (bottom > view.bottom - margin) scroller.scrollTop += bottom - view.bottom + margin;
}

/** The caret goes last: where both cannot be seen, it is the one that is. */
export function showWork(grid: Element): void {
  const source = grid.querySelector('[aria-current=true] > .source');
  const { editor, element } = segmentEditor();
  if (!source || !grid.contains(element)) return;
  const words =
    source.querySelector('.found.lit') ??
    source.querySelector('.next-words') ??
    source.querySelector('.this-clause');
  if (words) {
    const before = words.getBoundingClientRect();
    // The rest of the clause is needed too.
    scrollToShow(source, before.top, before.bottom, source.clientHeight / 3);
    const [{ top, bottom }, view] = [words.getBoundingClientRect(), grid.getBoundingClientRect()];
    // A source that stays at the top of the grid is in view already.
    if (top < view.top || bottom > view.bottom) scrollToShow(grid, top, bottom);
  }
  // The find bar has the focus, and its hit is what must be seen.
  const hit = element.querySelector('.found.lit')?.getBoundingClientRect();
  if (!editor.hasTextFocus()) {
    const { top } = hit ?? source.getBoundingClientRect();
    if (hit ?? !words) scrollToShow(grid, top, top + MARGIN);
    return;
  }
  const caret = editor.getScrolledVisiblePosition(editor.getPosition()!);
  if (!caret) return;
  const top = element.getBoundingClientRect().top + caret.top;
  scrollToShow(grid, top, top + caret.height);
}

/** The editor is as tall as its text, so it is the grid that must follow the caret. */
export function useCaretInView(grid: RefObject<Element | null>): void {
  useEffect(() => {
    const { editor } = segmentEditor();
    let frame = 0;
    const listener = editor.onDidChangeCursorPosition(({ source }) => {
      cancelAnimationFrame(frame);
      // Text must not move under the mouse, nor for a change that another tab has made.
      if (source === 'mouse' || !editor.hasTextFocus() || segmentEditor().isLoading) return;
      frame = requestAnimationFrame(() => grid.current && showWork(grid.current));
    });
    return () => {
      listener.dispose();
      cancelAnimationFrame(frame);
    };
  }, [grid]);
}

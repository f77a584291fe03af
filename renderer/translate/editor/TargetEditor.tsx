import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { t } from '../../services/i18n.ts';
import { lineHeightOf, useDarkTheme, useSettings } from '../../services/settings.ts';
import type { Mark } from '../../ui/MarkedText.tsx';
import { monaco } from './monaco.ts';
import { segmentEditor } from './segment-editor.ts';

interface TargetEditorProps {
  /** A mark's title is shown in a hover. */
  marks: readonly Mark[];
  /** False while the marks lag behind the typing; Monaco then moves the old ones along with the text. */
  marksAreCurrent: boolean;
}

/** Hovers are Markdown, and a patent or a term must stay text. */
const asPlainText = (text: string): monaco.IMarkdownString => ({
  value: text.replace(/[!-/:-@[-`{-~]/g, '\\$&'),
});

export function TargetEditor({ marks, marksAreCurrent }: TargetEditorProps) {
  const cell = useRef<HTMLDivElement>(null);
  const latestMarks = useRef(marks);
  latestMarks.current = marks;
  const dark = useDarkTheme();
  const [collection] = useState(() => segmentEditor().editor.createDecorationsCollection());

  useLayoutEffect(() => monaco.editor.setTheme(dark ? 'dark' : 'light'), [dark]);

  const { textSize } = useSettings();
  useLayoutEffect(
    () => segmentEditor().editor.updateOptions({ fontSize: textSize, lineHeight: lineHeightOf(textSize) }),
    [textSize],
  );

  useLayoutEffect(() => {
    const host = segmentEditor();
    cell.current!.append(host.element);
    host.editor.updateOptions({ ariaLabel: t('English of the active segment') });
    host.fit();
    // Words being selected in the source keep the focus, so that they can be copied, and so does the find bar.
    const isSelecting =
      getSelection()?.toString() && getSelection()?.anchorNode?.parentElement?.closest('.source');
    if (!isSelecting && !document.activeElement?.closest('.find-bar')) host.editor.focus();
    const resizing = new ResizeObserver(() => host.fit());
    resizing.observe(cell.current!);
    return () => {
      resizing.disconnect();
      collection.clear();
    };
  }, [collection]);

  useEffect(() => {
    if (marksAreCurrent) collection.set(segmentEditor().decorations(marks));
  }, [collection, marks, marksAreCurrent]);

  useEffect(() => {
    const host = segmentEditor();
    const { editor } = host;
    const marksAt = (position: monaco.IPosition) => {
      const offset = host.model.getOffsetAt(position);
      return latestMarks.current.filter(({ start, end }) => start <= offset && offset <= end);
    };
    let pointed: Mark | undefined;
    const pointAt = (position?: monaco.IPosition | null) => {
      const mark = position ? marksAt(position).find(({ onPoint }) => onPoint) : undefined;
      if (mark) mark.onPoint?.(true);
      else pointed?.onPoint?.(false);
      pointed = mark;
    };
    const listeners = [
      editor.onMouseMove(({ target }) =>
        pointAt(target.type === monaco.editor.MouseTargetType.CONTENT_TEXT ? target.position : null),
      ),
      editor.onMouseLeave(() => pointAt()),
      // The caret points too, when the arrow keys move it.
      editor.onDidChangeCursorPosition(({ position, reason }) =>
        pointAt(reason === monaco.editor.CursorChangeReason.Explicit ? position : null),
      ),
      monaco.languages.registerHoverProvider('plaintext', {
        provideHover(_model, position) {
          const titled = marksAt(position).filter(({ title }) => title);
          return titled.length === 0
            ? null
            : { range: host.rangeOf(titled[0]), contents: titled.map(({ title }) => asPlainText(title!)) };
        },
      }),
    ];
    return () => listeners.forEach((listener) => listener.dispose());
  }, []);

  return <div ref={cell} />;
}

import { type FocusEvent, type KeyboardEvent, useRef } from 'react';
import { useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { type Edit, rewrite, splitCell } from './edits.ts';
import { edit, useAlign } from './store.ts';

export const SPLIT_AT_CARET = 'Alt+S';

const sentencesOf = (text: string) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

function finish(make?: Edit): void {
  // Leaving by a key also blurs the field.
  if (useAlign.getState().mode !== 'typing') return;
  useAlign.setState({ mode: 'browsing' });
  if (make) edit(make);
}

/** The active cell as text, a sentence a line. */
export function CellEditor({ sentences }: { sentences: string[] }) {
  const field = useRef<HTMLTextAreaElement>(null);

  function keep(): void {
    const typed = sentencesOf(field.current?.value ?? '');
    if (typed.length === 0 && sentences.length > 0)
      notify(t('A cell cannot be emptied. To keep its text out of the memory, mark it as omitted.'));
    finish(rewrite(typed));
  }

  function split(): void {
    const { value, selectionStart: caret } = field.current!;
    const [head, tail] = [sentencesOf(value.slice(0, caret)), sentencesOf(value.slice(caret))];
    if (head.length > 0 && tail.length > 0) finish(splitCell(head, tail));
    else notify(t('Put the caret where the second part begins.'));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') finish();
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    keep();
  }

  function onBlur({ relatedTarget }: FocusEvent): void {
    // The menu that opened this field takes the focus back as it closes.
    if (relatedTarget?.ariaHasPopup === 'menu') field.current?.focus();
    else if (document.hasFocus()) keep();
  }

  useCommands([{ title: t('Split the row at the caret'), keys: SPLIT_AT_CARET, run: split }]);

  return (
    <textarea
      ref={field}
      autoFocus
      aria-label={t('Text of the cell')}
      spellCheck={false}
      defaultValue={sentences.join('\n')}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
    />
  );
}

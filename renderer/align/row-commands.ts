import {
  ArrowDownToLine,
  ArrowUpToLine,
  Ban,
  type LucideIcon,
  Merge,
  Pencil,
  Pin,
  Redo2,
  Split,
  Undo2,
} from 'lucide-react';
import type { Command } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import {
  type Edit,
  markOmitted,
  mergeWithNext,
  moveFirstUp,
  moveLastDown,
  setPinned,
  shiftDown,
  shiftUp,
  splitRow,
} from './edits.ts';
import { edit, goTo, goToDoubtful, moveBy, redo, undo, useAlign } from './store.ts';

const ROWS_A_PAGE = 8;

export const startTyping = () => useAlign.setState({ mode: 'typing' });

function approve(): void {
  edit(setPinned(true));
  goToDoubtful(1);
}

/** The commands on the active row. Those with an icon are on the toolbar too. */
export function useRowCommands(): (Command & { icon?: LucideIcon })[] {
  const { rows, place, mode, done, undone } = useAlign();
  const { pinned } = rows[place.index];
  const editing = (make: Edit) => ({ run: () => edit(make), disabled: !make(rows, place) });
  const commands = [
    { title: t('Undo'), keys: 'Ctrl+Z', icon: Undo2, run: undo, disabled: done.length === 0 },
    {
      title: t('Redo'),
      keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
      icon: Redo2,
      run: redo,
      disabled: undone.length === 0,
    },
    { title: t('Merge with the next row'), keys: ['M', 'Ctrl+J'], icon: Merge, ...editing(mergeWithNext) },
    // A row of one sentence a side can only be split at a caret.
    { title: t('Split the row'), keys: 'S', icon: Split, run: () => edit(splitRow) || startTyping() },
    {
      title: t('Move the first sentence up'),
      keys: 'Alt+ArrowUp',
      icon: ArrowUpToLine,
      ...editing(moveFirstUp),
    },
    {
      title: t('Move the last sentence down'),
      keys: 'Alt+ArrowDown',
      icon: ArrowDownToLine,
      ...editing(moveLastDown),
    },
    { title: t('Shift the column down from here'), keys: 'Shift+ArrowDown', ...editing(shiftDown) },
    { title: t('Shift the column up into this gap'), keys: 'Shift+ArrowUp', ...editing(shiftUp) },
    { title: t('Edit the text'), keys: ['Enter', 'F2'], icon: Pencil, run: startTyping },
    { title: t('Mark as omitted'), keys: ['O', 'Delete'], icon: Ban, ...editing(markOmitted) },
    {
      title: pinned ? t('Unpin the row') : t('Pin the row'),
      keys: 'P',
      icon: Pin,
      ...editing(setPinned(!pinned)),
    },
    { title: t('Pin and go to the next doubtful row'), keys: 'Ctrl+Enter', run: approve },
    { title: t('Next doubtful row'), keys: 'N', run: () => goToDoubtful(1) },
    { title: t('Previous doubtful row'), keys: 'Shift+N', run: () => goToDoubtful(-1) },
    ...Object.entries({
      ArrowDown: () => moveBy(1),
      ArrowUp: () => moveBy(-1),
      PageDown: () => moveBy(ROWS_A_PAGE),
      PageUp: () => moveBy(-ROWS_A_PAGE),
      Home: () => goTo({ index: 0 }),
      End: () => goTo({ index: Infinity }),
      ArrowLeft: () => goTo({ side: 'source' }),
      ArrowRight: () => goTo({ side: 'target' }),
    }).map(([keys, run]) => ({ title: keys, keys, run, hidden: true })),
  ];
  return mode === 'browsing' ? commands : commands.map((command) => ({ ...command, disabled: true }));
}

import { useEffect } from 'react';
import { useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { inOrder } from './in-order.ts';
import { focusQueue } from './QueueList.tsx';
import { activateRow, selectRows, selectTo, toggleRow, useQueueState } from './queue-state.ts';

const PAGE_STEP = 15;

/** The keys that move in the queue and select its rows. */
export function useQueueKeys(total: number): void {
  const rowAfter = (rows: number) => Math.max(0, Math.min(total - 1, useQueueState.getState().active + rows));
  const jumps = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: PAGE_STEP,
    PageUp: -PAGE_STEP,
    Home: -total,
    End: total,
  };
  // A button that has the focus would take Space for itself.
  const onRow = (act: (row: number) => void, rows: number) => () => {
    focusQueue();
    inOrder(() => act(rowAfter(rows)));
  };
  useEffect(() => {
    if (!document.activeElement?.matches('input, select')) focusQueue();
  }, []);
  useCommands([
    ...Object.entries(jumps).flatMap(([keys, rows]) => [
      { title: keys, keys, hidden: true, run: onRow(activateRow, rows) },
      {
        title: keys,
        keys: `Shift+${keys}`,
        hidden: true,
        run: onRow(selectTo, rows),
      },
    ]),
    {
      title: t('Select or unselect the row'),
      keys: 'Space',
      run: onRow(toggleRow, 0),
    },
    { title: t('Select all rows'), keys: 'Ctrl+A', run: () => inOrder(() => selectRows(0, total - 1)) },
  ]);
}

import { useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { inOrder } from './in-order.ts';
import { activateRow, selectRows, selectTo, toggleRow, useQueueState } from './queue-state.ts';

const PAGE_STEP = 15;

/** The keys that move in the queue and select its rows. */
export function useQueueKeys(total: number): void {
  const rowAfter = (rows: number) => Math.max(0, Math.min(total - 1, useQueueState.getState().active + rows));
  const jumps = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_STEP, PageUp: -PAGE_STEP, Home: -total, End: total };
  useCommands([
    ...Object.entries(jumps).flatMap(([keys, rows]) => [
      { title: keys, keys, hidden: true, run: () => inOrder(() => activateRow(rowAfter(rows))) },
      { title: keys, keys: `Shift+${keys}`, hidden: true, run: () => inOrder(() => selectTo(rowAfter(rows))) },
    ]),
    { title: t('Select or unselect the row'), keys: 'Space', run: () => inOrder(() => toggleRow(rowAfter(0))) },
    { title: t('Select all rows'), keys: 'Ctrl+A', run: () => inOrder(() => selectRows(0, total - 1)) },
  ]);
}

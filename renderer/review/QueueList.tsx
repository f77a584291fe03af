import { SquareCheck } from 'lucide-react';
import { type MouseEvent, useEffect } from 'react';
import type { Candidate, QueueOrder } from '../../shared/review.ts';
import { say, t } from '../services/i18n.ts';
import { useDebounced } from '../ui/useDebounced.ts';
import { useVirtualList } from '../ui/useVirtualList.ts';
import { inOrder } from './in-order.ts';
import { activateRow, clearSelection, selectTo, toggleRow, useQueueState } from './queue-state.ts';
import { StatusMark } from './StatusMark.tsx';
import { useQueueRows } from './useQueueRows.ts';
import { formatScore, NOVELTY, ORDERS } from './wording.ts';

const ROW_HEIGHT = 32;
/** Rows kept in sight past the active one. */
const MARGIN = 3;
/** Dragging the scrollbar passes thousands of pages that nobody reads. */
const SETTLE_MS = 40;

const QUEUE_ID = 'review-queue';
export const focusQueue = () => document.getElementById(QUEUE_ID)?.focus();

const scoreColumns = (by: QueueOrder) => [...new Set<QueueOrder>(['frequency', 'combined', by])];

function choose(row: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
  inOrder(() => {
    if (shiftKey) return selectTo(row);
    if (ctrlKey || metaKey) return toggleRow(row);
    clearSelection();
    activateRow(row);
  });
}

function Cells({
  pair,
  by,
  isTicked,
}: {
  pair: Candidate | null | undefined;
  by: QueueOrder;
  isTicked: boolean;
}) {
  if (!pair)
    return (
      <span role="gridcell" className="review-gap muted">
        {pair === null ? t('This pair is no longer in the workspace.') : '…'}
      </span>
    );
  return (
    <>
      <span role="gridcell">
        {isTicked ? <SquareCheck aria-hidden className="review-mark" /> : <StatusMark status={pair.status} />}
      </span>
      <span role="gridcell" className="truncate review-term" lang={pair.displayLang}>
        {pair.source}
      </span>
      <span role="gridcell" className="truncate review-term" lang="en">
        {pair.target}
      </span>
      <span role="gridcell" className="truncate muted">
        {say(NOVELTY[pair.novelty].name)}
      </span>
      {scoreColumns(by).map((order) => (
        <span key={order} role="gridcell" className="review-number">
          {formatScore(pair, order)}
        </span>
      ))}
    </>
  );
}

/** Only the rows in sight exist. */
export function QueueList({ total }: { total: number }) {
  const { active, by, listing, selected } = useQueueState();
  const { reveal, ...list } = useVirtualList({
    count: total,
    rowHeight: ROW_HEIGHT,
    // The headings take a row of the viewport.
    margins: [MARGIN * ROW_HEIGHT, (MARGIN + 1) * ROW_HEIGHT],
  });
  const [first, count] = [list.rows[0]?.index ?? 0, list.rows.length];
  const settled = useDebounced(first, SETTLE_MS);
  const loadFrom = Math.abs(first - settled) > 5 * count ? settled : first;
  const rowAt = useQueueRows(loadFrom - count, Math.min(total - 1, loadFrom + 2 * count));

  useEffect(() => reveal(active), [reveal, active, listing, list.viewport]);

  return (
    <div
      ref={list.ref}
      id={QUEUE_ID}
      className={`review-queue columns-${scoreColumns(by).length}`}
      role="grid"
      tabIndex={0}
      aria-multiselectable
      aria-label={t('Term pairs')}
      aria-rowcount={total + 1}
      aria-activedescendant={active >= first && active < first + count ? `review-row-${active}` : undefined}
    >
      <div role="row" aria-rowindex={1} className="review-row review-head">
        <span role="columnheader">
          <span className="visually-hidden">{t('Status')}</span>
        </span>
        <span role="columnheader">{t('Source term')}</span>
        <span role="columnheader">{t('English')}</span>
        <span role="columnheader">{t('Kind')}</span>
        {scoreColumns(by).map((order) => (
          <span
            key={order}
            role="columnheader"
            className="review-number"
            aria-sort={order === by ? 'descending' : undefined}
            title={say(ORDERS[order].meaning)}
          >
            {order === by && '↓ '}
            {say(ORDERS[order].name)}
          </span>
        ))}
      </div>
      <div role="rowgroup" className="review-rows" style={{ height: list.height }}>
        {list.rows.map(({ index: row, top }) => (
          <div
            key={row}
            id={`review-row-${row}`}
            role="row"
            aria-rowindex={row + 2}
            aria-selected={selected.size > 0 ? selected.has(row) : row === active}
            className={`review-row ${rowAt(row)?.status ?? ''} ${row === active ? 'active' : ''}`}
            style={{ top }}
            onClick={(event) => choose(row, event)}
          >
            <Cells pair={rowAt(row)} by={by} isTicked={selected.has(row)} />
          </div>
        ))}
      </div>
    </div>
  );
}

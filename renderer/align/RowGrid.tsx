import { useEffect } from 'react';
import { type AlignmentSummary, isDoubtful } from '../../shared/alignment.ts';
import { t } from '../services/i18n.ts';
import { Keys } from '../ui/Button.tsx';
import { useVirtualList } from '../ui/useVirtualList.ts';
import { SPLIT_AT_CARET } from './CellEditor.tsx';
import { ACTIVE_CELL_ID, RowCells } from './RowCells.tsx';
import { useAlign } from './store.ts';

const USUAL_ROW_HEIGHT = 92;

function KeyHints({ typing }: { typing: boolean }) {
  const hints = typing
    ? {
        Enter: t('Keep'),
        Escape: t('Cancel'),
        'Shift+Enter': t('New sentence'),
        [SPLIT_AT_CARET]: t('Split the row at the caret'),
      }
    : {
        N: t('Next doubtful row'),
        'Ctrl+Enter': t('Pin and go on'),
        M: t('Merge'),
        S: t('Split'),
        'Alt+↑↓': t('Move a sentence'),
        'Shift+↑↓': t('Shift the column'),
        O: t('Omit'),
        Enter: t('Edit'),
      };
  return (
    <footer className="align-hints muted">
      {Object.entries(hints).map(([keys, text]) => (
        <span key={keys}>
          <Keys keys={keys} /> {text}
        </span>
      ))}
    </footer>
  );
}

export function RowGrid({ summary }: { summary: AlignmentSummary }) {
  const { rows, place, mode } = useAlign();
  const {
    ref: grid,
    reveal,
    ...list
  } = useVirtualList({
    count: rows.length,
    rowHeight: () => USUAL_ROW_HEIGHT,
    // A row is judged by its neighbours.
    margins: [USUAL_ROW_HEIGHT, USUAL_ROW_HEIGHT],
    keptRow: place.index,
  });

  useEffect(() => reveal(place.index), [reveal, place.index]);
  useEffect(() => grid.current?.focus(), [grid]);
  useEffect(() => {
    if (mode === 'browsing' && document.activeElement === document.body) grid.current?.focus();
  }, [grid, mode]);

  return (
    <>
      <div className="align-columns muted">
        <span />
        <span className="truncate" lang={summary.displayLang}>
          {summary.sourceFile}
        </span>
        <span />
        <span className="truncate">{summary.targetFile}</span>
      </div>
      <div
        ref={grid}
        className="align-grid"
        role="grid"
        tabIndex={0}
        aria-label={t('Aligned rows')}
        aria-rowcount={rows.length}
        aria-activedescendant={ACTIVE_CELL_ID}
        aria-busy={mode === 'realigning'}
      >
        <div role="rowgroup" style={{ height: list.height }}>
          {list.rows.map(({ index, top }) => (
            <div
              key={index}
              ref={list.measure}
              data-index={index}
              role="row"
              aria-rowindex={index + 1}
              aria-selected={index === place.index}
              className={isDoubtful(rows[index]) ? 'align-row doubtful' : 'align-row'}
              style={{ top }}
            >
              <RowCells
                summary={summary}
                row={rows[index]}
                index={index}
                activeSide={index === place.index ? place.side : undefined}
                typing={index === place.index && mode === 'typing'}
                settled={!list.isScrolling}
              />
            </div>
          ))}
        </div>
      </div>
      <KeyHints typing={mode === 'typing'} />
    </>
  );
}

import { type CSSProperties, useEffect, useMemo, useRef, useState } from 'react';
import { t } from '../../services/i18n.ts';
import { lineHeightOf, useSettings } from '../../services/settings.ts';
import { useVirtualList } from '../../ui/useVirtualList.ts';
import { useSearch } from '../find/use-search.ts';
import { fetchHelpFor } from '../state/assistance.ts';
import { clearSelection, useSelection } from '../state/selection.ts';
import { isShown, useTranslate } from '../state/store.ts';
import { showWork, useCaretInView } from './keep-in-view.ts';
import { SegmentRow } from './SegmentRow.tsx';
import './grid.css';

const [ROW_PADDING, SOURCE_WIDTH] = [17, 360];
const MARGINS = [60, 100] as const;
/** The rows around a revealed one are measured over a few frames, and move it. */
const SETTLING_FRAMES = 3;

export function SegmentGrid() {
  const segments = useTranslate((state) => state.segments);
  const activeIndex = useTranslate((state) => state.activeIndex);
  const hidden = useTranslate((state) => state.hidden);
  const selected = useSelection(({ ids }) => ids);
  const hit = useSearch(({ current }) => current);
  const { textSize } = useSettings();
  const [editing, setEditing] = useState(false);
  const shown = useMemo(
    () => [...segments.keys()].filter((index) => isShown({ segments, activeIndex, hidden }, index)),
    [segments, activeIndex, hidden],
  );
  const wasClicked = useRef(false);
  const activeRow = shown.indexOf(activeIndex);
  const { reveal, ref, ...list } = useVirtualList({
    count: shown.length,
    rowHeight: (row) =>
      ROW_PADDING +
      lineHeightOf(textSize) * Math.ceil((segments[shown[row]].source.length * textSize) / SOURCE_WIDTH),
    margins: MARGINS,
    keptRow: activeRow,
  });

  useCaretInView(ref);
  useEffect(() => {
    const grid = ref.current!;
    const height = grid.querySelector('[aria-current=true]')?.clientHeight ?? 0;
    if (height < grid.clientHeight - MARGINS[0] - MARGINS[1]) return reveal(activeRow);
    // A row that does not fit is shown where the work is, unless the mouse has just chosen a place in it.
    if (wasClicked.current) return;
    let frame = 0;
    const settle = (left: number) => {
      showWork(grid);
      if (left > 0) frame = requestAnimationFrame(() => settle(left - 1));
    };
    settle(SETTLING_FRAMES);
    return () => cancelAnimationFrame(frame);
  }, [ref, reveal, activeRow, activeIndex, hit, textSize, list.viewport]);

  return (
    <div
      ref={ref}
      className="segment-grid"
      style={{ '--grid-height': `${list.viewport || innerHeight}px` } as CSSProperties}
      onMouseUpCapture={() => {
        wasClicked.current = true;
        setTimeout(() => (wasClicked.current = false));
      }}
      onFocus={() => setEditing(true)}
      onBlur={() => setEditing(false)}
      onKeyDownCapture={({ key }) => key === 'Escape' && selected.size > 0 && clearSelection()}
    >
      <div
        role="table"
        aria-label={t('Segments')}
        aria-rowcount={segments.length}
        style={{ height: list.height }}
      >
        {list.rows.map(({ index: row, top }) => {
          const index = shown[row];
          const segment = segments[index];
          const active = index === activeIndex;
          const endsParagraph = segments[index + 1]?.paragraph !== segment.paragraph;
          const isSelected = selected.has(segment.id);
          return (
            // Placed by `top`: a transform would misplace Monaco's hovers.
            <div
              // A row that has moved up or down the list is measured anew.
              key={`${segment.id} ${row}`}
              ref={list.measure}
              data-index={row}
              role="row"
              aria-rowindex={index + 1}
              aria-current={active}
              className={`segment${endsParagraph ? ' ends-paragraph' : ''}${isSelected ? ' selected' : ''}`}
              style={{ top }}
              onPointerDown={() => fetchHelpFor(index)}
            >
              <SegmentRow
                segment={segment}
                index={index}
                active={active}
                selected={isSelected}
                editing={active && editing}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}

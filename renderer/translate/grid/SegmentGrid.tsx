import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, useState } from 'react';
import { t } from '../../services/i18n.ts';
import { fetchMatchesOf } from '../state/assistance.ts';
import { useTranslate } from '../state/store.ts';
import { SegmentRow } from './SegmentRow.tsx';
import './grid.css';

const [ROW_PADDING, LINE_HEIGHT, CHARACTERS_A_LINE] = [17, 25, 24];

export function SegmentGrid() {
  const segments = useTranslate((state) => state.segments);
  const activeIndex = useTranslate((state) => state.activeIndex);
  const [editing, setEditing] = useState(false);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: segments.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) =>
      ROW_PADDING + LINE_HEIGHT * Math.ceil(segments[index].source.length / CHARACTERS_A_LINE),
    overscan: 3,
    scrollPaddingStart: 60,
    scrollPaddingEnd: 100,
    // The active row stays mounted when it is scrolled away, or the editor would lose the focus.
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), activeIndex])].sort((a, b) => a - b),
      [activeIndex],
    ),
  });

  useEffect(() => virtualizer.scrollToIndex(activeIndex), [virtualizer, activeIndex]);

  return (
    <div
      ref={scroller}
      className="segment-grid"
      onFocus={() => setEditing(true)}
      onBlur={() => setEditing(false)}
    >
      <div
        role="table"
        aria-label={t('Segments')}
        aria-rowcount={segments.length}
        style={{ height: virtualizer.getTotalSize() }}
      >
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const segment = segments[index];
          const active = index === activeIndex;
          const endsParagraph = segments[index + 1]?.paragraph !== segment.paragraph;
          return (
            // Placed by `top`: a transform would misplace Monaco's hovers.
            <div
              key={segment.id}
              ref={virtualizer.measureElement}
              data-index={index}
              role="row"
              aria-rowindex={index + 1}
              aria-current={active}
              className={endsParagraph ? 'segment ends-paragraph' : 'segment'}
              style={{ top: start }}
              onPointerDown={() => void fetchMatchesOf(index)}
            >
              <SegmentRow segment={segment} index={index} active={active} editing={active && editing} />
            </div>
          );
        })}
      </div>
    </div>
  );
}

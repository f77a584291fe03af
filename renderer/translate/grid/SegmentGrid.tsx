import { useEffect, useState } from 'react';
import { t } from '../../services/i18n.ts';
import { useVirtualList } from '../../ui/useVirtualList.ts';
import { fetchMatchesOf } from '../state/assistance.ts';
import { useTranslate } from '../state/store.ts';
import { SegmentRow } from './SegmentRow.tsx';
import './grid.css';

const [ROW_PADDING, LINE_HEIGHT, CHARACTERS_A_LINE] = [17, 25, 24];

export function SegmentGrid() {
  const segments = useTranslate((state) => state.segments);
  const activeIndex = useTranslate((state) => state.activeIndex);
  const [editing, setEditing] = useState(false);
  const { reveal, ...list } = useVirtualList({
    count: segments.length,
    rowHeight: (index) =>
      ROW_PADDING + LINE_HEIGHT * Math.ceil(segments[index].source.length / CHARACTERS_A_LINE),
    margins: [60, 100],
    keptRow: activeIndex,
  });

  useEffect(() => reveal(activeIndex), [reveal, activeIndex]);

  return (
    <div
      ref={list.ref}
      className="segment-grid"
      onFocus={() => setEditing(true)}
      onBlur={() => setEditing(false)}
    >
      <div
        role="table"
        aria-label={t('Segments')}
        aria-rowcount={segments.length}
        style={{ height: list.height }}
      >
        {list.rows.map(({ index, top }) => {
          const segment = segments[index];
          const active = index === activeIndex;
          const endsParagraph = segments[index + 1]?.paragraph !== segment.paragraph;
          return (
            // Placed by `top`: a transform would misplace Monaco's hovers.
            <div
              key={segment.id}
              ref={list.measure}
              data-index={index}
              role="row"
              aria-rowindex={index + 1}
              aria-current={active}
              className={endsParagraph ? 'segment ends-paragraph' : 'segment'}
              style={{ top }}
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

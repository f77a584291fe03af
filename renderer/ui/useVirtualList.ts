import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useRef } from 'react';
import { TALLEST_ELEMENT, useScaledScroll } from './useScaledScroll.ts';

interface VirtualListOptions {
  count: number;
  /** The height of every row; or a guess at each, where the rows take `measure` as their ref and a `data-index`. */
  rowHeight: number | ((index: number) => number);
  /** Pixels kept in sight before and after a revealed row. */
  margins?: readonly [number, number];
  /** A row that stays mounted when it is scrolled away, so that it keeps the focus. */
  keptRow?: number;
}

/** Every long list scrolls through this, so that only the rows in sight exist. `ref` goes on the scrolling element. */
export function useVirtualList({ count, rowHeight, margins = [0, 0], keptRow }: VirtualListOptions) {
  const ref = useRef<HTMLDivElement>(null);
  const isScaled = typeof rowHeight === 'number' && count * rowHeight > TALLEST_ELEMENT;
  const virtualizer = useVirtualizer({
    count: isScaled ? 0 : count,
    getScrollElement: () => ref.current,
    estimateSize: typeof rowHeight === 'number' ? () => rowHeight : rowHeight,
    overscan: 3,
    scrollPaddingStart: margins[0],
    scrollPaddingEnd: margins[1],
    rangeExtractor: useCallback(
      (range: Range) => {
        const rows = defaultRangeExtractor(range);
        const isMissing = keptRow !== undefined && keptRow < range.count && !rows.includes(keptRow);
        return isMissing ? [...rows, keptRow].sort((a, b) => a - b) : rows;
      },
      [keptRow],
    ),
  });
  const viewport = virtualizer.scrollRect?.height ?? 0;
  const scaled = useScaledScroll(ref, isScaled ? { count, rowHeight, viewport, margins } : undefined);
  const reveal = useCallback((index: number) => virtualizer.scrollToIndex(index), [virtualizer]);
  return {
    ref,
    viewport,
    measure: virtualizer.measureElement,
    isScrolling: virtualizer.isScrolling,
    ...(scaled ?? {
      height: virtualizer.getTotalSize(),
      rows: virtualizer.getVirtualItems().map(({ index, start }) => ({ index, top: start })),
      reveal,
    }),
  };
}

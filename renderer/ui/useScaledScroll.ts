import { type RefObject, useCallback, useEffect, useRef, useState } from 'react';

/** Browsers lay out no element taller than about 17 million pixels, fewer when zoomed; a term bank needs 50 million. */
export const TALLEST_ELEMENT = 4_000_000;

interface TallList {
  count: number;
  rowHeight: number;
  viewport: number;
  margins: readonly [number, number];
}

/**
 * The part of `useVirtualList` for rows that are taller than an element may be. The scroll bar stands for them at a
 * smaller scale, while the wheel and the keys still move them by their real height.
 */
export function useScaledScroll(ref: RefObject<HTMLElement | null>, list: TallList | undefined) {
  const { count = 0, rowHeight = 0, viewport = 0, margins: [before, after] = [0, 0] } = list ?? {};
  // What else scrolls in the element, such as headings.
  const outside = Math.max(0, (ref.current?.scrollHeight ?? 0) - TALLEST_ELEMENT);
  const lastOffset = count * rowHeight - viewport + outside;
  const scale = lastOffset / (TALLEST_ELEMENT - viewport + outside);
  const latestOffset = useRef(0);
  const [{ offset, scrollTop }, setPlace] = useState({ offset: 0, scrollTop: 0 });

  const scrollTo = useCallback(
    (pixels: number) => {
      latestOffset.current = Math.max(0, Math.min(lastOffset, pixels));
      ref.current!.scrollTop = latestOffset.current / scale;
      setPlace({ offset: latestOffset.current, scrollTop: ref.current!.scrollTop });
    },
    [ref, lastOffset, scale],
  );

  useEffect(() => {
    if (count === 0) return;
    const element = ref.current!;
    const listening = new AbortController();
    const onWheel = (event: WheelEvent) => {
      if (event.ctrlKey) return;
      event.preventDefault();
      scrollTo(latestOffset.current + event.deltaY);
    };
    const onScroll = () => {
      // Our own scrolling comes back rounded.
      if (Math.abs(element.scrollTop - latestOffset.current / scale) > 1)
        latestOffset.current = element.scrollTop * scale;
      setPlace({ offset: latestOffset.current, scrollTop: element.scrollTop });
    };
    onScroll();
    element.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    element.addEventListener('scroll', onScroll, { signal: listening.signal });
    return () => listening.abort();
  }, [ref, count, scale, scrollTo]);

  const reveal = useCallback(
    (index: number) => {
      const [least, most] = [(index + 1) * rowHeight + after - viewport, index * rowHeight - before];
      scrollTo(Math.min(most, Math.max(least, latestOffset.current)));
    },
    [rowHeight, before, after, viewport, scrollTo],
  );

  if (!list) return undefined;
  const first = Math.floor(offset / rowHeight);
  const end = Math.min(count, Math.ceil((offset + viewport) / rowHeight) + 1);
  const rows = Array.from({ length: Math.max(0, end - first) }, (_, i) => ({
    index: first + i,
    top: (first + i) * rowHeight - offset + scrollTop,
  }));
  return { height: TALLEST_ELEMENT, rows, reveal };
}

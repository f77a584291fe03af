import { useEffect, useRef, useState } from 'react';

/** Browsers lay out no element taller than about 17 million pixels, fewer when zoomed; a term bank needs 50 million. */
const TALLEST = 4_000_000;

/**
 * Scrolls through any number of rows of one height. Where they are taller than an element may be, the scroll bar
 * stands for them at a smaller scale, while the wheel and the keys still move them by their real height.
 */
export function useLongList(count: number, rowHeight: number) {
  const ref = useRef<HTMLDivElement>(null);
  const [viewport, setViewport] = useState(0);
  const [wantedTop, setTop] = useState(0);
  const height = Math.min(count * rowHeight, TALLEST);
  const lastTop = Math.max(0, count * rowHeight - viewport);
  const scale = height === TALLEST ? lastTop / (height - viewport) : 1;
  const top = Math.min(wantedTop, lastTop);
  const latestTop = useRef(0);

  function scrollTo(pixels: number): void {
    latestTop.current = Math.max(0, Math.min(lastTop, pixels));
    setTop(latestTop.current);
    if (ref.current) ref.current.scrollTop = latestTop.current / scale;
  }

  useEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => setViewport(target.clientHeight));
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const element = ref.current!;
    const onWheel = (event: WheelEvent) => {
      if (scale === 1 || event.ctrlKey) return;
      event.preventDefault();
      scrollTo(latestTop.current + event.deltaY);
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  });

  const first = Math.floor(top / rowHeight);
  return {
    ref,
    height,
    first,
    /** Exclusive. */
    last: Math.min(count, Math.ceil((top + viewport) / rowHeight)),
    /** How much of the first row is scrolled away. */
    hidden: top - first * rowHeight,
    viewport,
    onScroll: () => {
      const { scrollTop } = ref.current!;
      // Our own scrolling comes back rounded.
      if (scale === 1 || Math.abs(scrollTop - latestTop.current / scale) > 1)
        setTop((latestTop.current = scrollTop * scale));
    },
    reveal: (index: number) => {
      const now = Math.min(latestTop.current, lastTop);
      scrollTo(Math.min(index * rowHeight, Math.max(now, (index + 1) * rowHeight - viewport)));
    },
  };
}

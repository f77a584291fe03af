import { type DragEvent, useRef, useState } from 'react';

const DRAG_ENDED_MS = 200;

/** Spread `dropProps` on an element to take files dropped there; the innermost such element gets them. */
export function useFileDrop(take: (files: File[]) => unknown) {
  const [dragging, setDragging] = useState(false);
  const ended = useRef<ReturnType<typeof setTimeout>>(undefined);

  const onFiles = (handle: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    clearTimeout(ended.current);
    handle(event);
  };

  const dropProps = {
    // dragleave fires for every child crossed, so the drag counts as over when dragover stops.
    onDragOver: onFiles(() => {
      setDragging(true);
      ended.current = setTimeout(() => setDragging(false), DRAG_ENDED_MS);
    }),
    onDrop: onFiles((event) => {
      setDragging(false);
      take([...event.dataTransfer.files]);
    }),
  };
  return { dragging, dropProps };
}

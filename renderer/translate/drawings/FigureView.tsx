import { useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, type PointerEvent, useRef } from 'react';
import { WHOLE_PAGE } from '../../../shared/pictures.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import type { View } from './views.ts';

/** How a figure is looked at. `x` and `y` move it, in shares of what is shown at a zoom of 1. */
export interface Look {
  zoom: number;
  turns: number;
  x: number;
  y: number;
}

export const FITTED: Look = { zoom: 1, turns: 0, x: 0, y: 0 };
export const ZOOM_STEP = 1.4;
export const zoomed = (look: Look, by: number): Look => ({ ...look, zoom: Math.min(16, Math.max(0.25, look.zoom * by)) });

const MARGIN = 1.05;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface FigureViewProps {
  view: View;
  label: string;
  look: Look;
  onLook: (look: Look) => void;
}

export function FigureView({ view: { file, page, name }, label, look, onLook }: FigureViewProps) {
  const input = { fileId: file.id, page };
  const { data: picture } = useQuery(queries.pictures.page.queryOptions({ input, staleTime: 'static' }));
  const pointer = useRef({ x: 0, y: 0 });
  if (!picture) return <div className="figure-view" aria-busy />;

  const { left, top, right, bottom } = picture.inked[name] ?? picture.inked[''] ?? WHOLE_PAGE;
  const sides = [(right - left) * picture.width * MARGIN, (bottom - top) * picture.height * MARGIN];
  const [width, height] = look.turns % 2 === 0 ? sides : sides.toReversed();
  const transform = [
    `scale(${look.zoom})`,
    `translate(${look.x * width} ${look.y * height})`,
    `rotate(${look.turns * 90})`,
    `translate(${(-(left + right) / 2) * picture.width} ${(-(top + bottom) / 2) * picture.height})`,
  ].join(' ');
  const move = (x: number, y: number) => onLook({ ...look, x: look.x + x / look.zoom, y: look.y + y / look.zoom });

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent<SVGSVGElement>): void {
    const scale = currentTarget.getScreenCTM()!.a;
    if (currentTarget.hasPointerCapture(pointerId))
      move((clientX - pointer.current.x) / scale / width, (clientY - pointer.current.y) / scale / height);
    pointer.current = { x: clientX, y: clientY };
  }
  function press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    move(arrow[0] / 6, arrow[1] / 6);
  }

  return (
    <svg
      className="figure-view"
      role="img"
      aria-label={label}
      aria-description={t('Drag or use the arrow keys to move it, and the wheel to zoom.')}
      tabIndex={0}
      viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onWheel={({ deltaY }) => onLook(zoomed(look, ZOOM_STEP ** (-deltaY / 200)))}
      onDoubleClick={() => onLook({ ...FITTED, turns: look.turns })}
      onKeyDown={press}
    >
      <image href={picture.url} width={picture.width} height={picture.height} transform={transform} />
    </svg>
  );
}

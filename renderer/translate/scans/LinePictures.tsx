import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import type { ScanLine } from '../../../shared/pictures.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { useScan, useScanLines } from './scan.ts';
import './scans.css';

/** In pixels of the picture: the white that is kept around a line. */
const MARGIN = 5;
const ZOOM = 0.7;

function LinePicture({ fileId, line: { page, box, turn = 0 } }: { fileId: number; line: ScanLine }) {
  const { data } = useQuery(
    queries.pictures.page.queryOptions({ input: { fileId, page }, staleTime: 'static' }),
  );
  if (!data) return null;
  const [across, down] = turn % 180 ? [data.height, data.width] : [data.width, data.height];
  const width = (box.right - box.left) * across + 2 * MARGIN;
  const height = (box.bottom - box.top) * down + 2 * MARGIN;
  return (
    <svg
      role="img"
      aria-label={t('A line of page {page}', { page })}
      width={width * ZOOM}
      viewBox={[box.left * across - MARGIN, box.top * down - MARGIN, width, height].join(' ')}
    >
      <image
        href={data.url}
        width={data.width}
        height={data.height}
        transform={`translate(${across / 2} ${down / 2}) rotate(${turn}) translate(${-data.width / 2} ${-data.height / 2})`}
      />
    </svg>
  );
}

/** The segment's lines as the scan shows them, scrolled to the one at `offset`, or else to the first unsure one. */
export function LinePictures({ segment, offset }: { segment: Segment; offset?: number }) {
  const scan = useScan();
  const lines = useScanLines(segment);
  const list = useRef<HTMLDivElement>(null);
  const wanted = lines.findIndex(({ end, unsure }) =>
    offset === undefined ? unsure.length > 0 : offset < end,
  );
  useEffect(() => {
    list.current?.children[Math.max(0, wanted)]?.scrollIntoView({ block: 'nearest' });
  }, [segment.id, wanted]);
  if (!scan || lines.length === 0) return null;
  return (
    <div ref={list} className="line-pictures" role="group" aria-label={t('The scan')} tabIndex={0}>
      {lines.map(({ line, start, unsure }) => (
        <div key={start} data-unsure={unsure.length > 0}>
          <LinePicture fileId={scan.fileId} line={line} />
        </div>
      ))}
    </div>
  );
}

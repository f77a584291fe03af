import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import type { DocumentScan } from '../../../shared/pictures.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import type { Mark } from '../../ui/MarkedText.tsx';
import { useDocument, useTranslate } from '../state/store.ts';
import { type PlacedLine, placeLines } from './place-lines.ts';

export function useScan(): DocumentScan | null | undefined {
  const { id: documentId, format } = useDocument();
  const enabled = format === 'pdf' || format === 'image';
  return useQuery(queries.pictures.scan.queryOptions({ input: { documentId }, enabled, staleTime: Infinity })).data;
}

export function linesOf(scan: DocumentScan | null | undefined, segment: Pick<Segment, 'id' | 'paragraph' | 'source'>): PlacedLine[] {
  const lines = scan?.paragraphs.find(({ paragraph }) => paragraph === segment.paragraph)?.lines;
  if (!lines) return [];
  const neighbours = useTranslate.getState().segments.filter(({ paragraph }) => paragraph === segment.paragraph);
  return placeLines(
    lines,
    neighbours.map((each) => (each.id === segment.id ? segment : each)),
    segment.id,
  );
}

export function useScanLines({ id, paragraph, source }: Segment): PlacedLine[] {
  const scan = useScan();
  return useMemo(() => linesOf(scan, { id, paragraph, source }), [scan, id, paragraph, source]);
}

/** Confirming a segment vouches for its source too. */
export function useUnsureMarks(segment: Segment): Mark[] {
  const lines = useScanLines(segment);
  return (segment.confirmed ? [] : lines)
    .flatMap(({ unsure }) => unsure)
    .map((span) => ({ ...span, className: 'unsure', title: t('This character may have been misread') }));
}

import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { create } from 'zustand';
import type { Quote } from '../../../shared/revision.ts';
import { queries } from '../../services/queries.ts';
import { showDock } from '../state/dock.ts';
import { useSaveState } from '../state/saving.ts';
import { useDocument, useTranslate } from '../state/store.ts';

export type RevisionList = 'comments' | 'edits' | 'versions';

interface RevisionState {
  list: RevisionList;
  dialog?: 'source' | 'reading';
  /** The comment that is being written. */
  writing?: { segmentId: number; quote: Quote | null };
}

export const useRevision = create<RevisionState>(() => ({ list: 'comments' }));

export function showList(list: RevisionList): void {
  useRevision.setState({ list });
  showDock('revision');
}

const SETTLE_MS = 300;

/** Reads again what depends on the text of the segments, once a change to it has been saved. */
export function useRefetchOn(changed: unknown, refetch: () => unknown): void {
  const isSaving = useSaveState(({ pending }) => pending);
  useEffect(() => {
    if (isSaving) return;
    const timer = setTimeout(refetch, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [changed, isSaving, refetch]);
}

export const useComments = (enabled = true) =>
  useQuery({
    ...queries.revision.comments.queryOptions({ input: { documentId: useDocument().id } }),
    enabled,
  });

export const useEdits = () =>
  useQuery(
    queries.revision.edits.queryOptions({
      input: { documentId: useDocument().id },
      context: { background: true },
    }),
  );

export const useSegmentNumber = (segmentId: number) =>
  useTranslate(({ segments }) => segments.findIndex(({ id }) => id === segmentId) + 1);

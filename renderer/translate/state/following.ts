import { replaceEqualDeep } from '@tanstack/react-query';
import { create } from 'zustand';
import type { KeptDraft, Segment } from '../../../shared/documents.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { refresh } from '../../services/queries.ts';
import { load } from './document.ts';
import { refusedSegments, saves, staleSegments } from './saving.ts';
import { useTranslate } from './store.ts';

const POLL_MS = 1000;

export const useKeptDrafts = create<{ kept: KeptDraft[] }>(() => ({ kept: [] }));

const isEqual = <T>(a: T, b: T) => replaceEqualDeep(a, b) === a;

/** False where the changes cannot be taken row by row, as after a split or a merge. */
function takeChanges(changed: Segment[]): boolean {
  if (changed.length === 0) return true;
  const segments = [...useTranslate.getState().segments];
  const places = new Map(segments.map(({ id }, i) => [id, i]));
  let isAnyNew = false;
  for (const segment of changed) {
    if (staleSegments.has(segment.id) || refusedSegments.has(segment.id)) continue;
    const place = places.get(segment.id);
    if (place === undefined || segments[place].source !== segment.source) return false;
    if (isEqual(segments[place], segment)) continue;
    segments[place] = segment;
    isAnyNew = true;
  }
  if (isAnyNew) useTranslate.setState({ segments });
  return true;
}

/** Brings in what other tabs and commands have done to the open document. */
export async function followDocument(): Promise<void> {
  const { document, stamp: since, segments: shown } = useTranslate.getState();
  if (!document) return;
  const wasSaving = saves.waiting().length > 0;
  const changes = await api.documents.changes({ documentId: document.id, since });
  const now = useTranslate.getState();
  if (now.document?.id !== document.id) return;
  if (!changes) {
    useTranslate.setState({ document: undefined, segments: [], activeIndex: 0 });
    notify(t('{name} has been deleted elsewhere.', { name: document.name }));
    return refresh();
  }
  const { stamp, segments, kept } = changes;
  if (!isEqual(kept, useKeptDrafts.getState().kept)) useKeptDrafts.setState({ kept });
  // The answer may be older than what has been typed here. The next one has the same changes.
  if (wasSaving || saves.waiting().length > 0 || now.segments !== shown) return;
  const wasChosen = [...staleSegments].some((id) => !kept.some(({ segmentId }) => segmentId === id));
  const wasRestored = stamp < since;
  if (wasChosen || wasRestored || !takeChanges(segments)) await load(document.id);
  else if (stamp !== since) useTranslate.setState({ stamp });
}

export function keepFollowing(): void {
  // A server that is away is reported by the first save or look-up that needs it.
  const follow = () => followDocument().catch(() => undefined);
  const poll = async () => {
    if (!document.hidden) await follow();
    setTimeout(() => void poll(), POLL_MS);
  };
  addEventListener('focus', () => void follow());
  void poll();
}

import type { Action } from '../../../shared/history.ts';
import { api } from '../../services/api.ts';
import { announce, wrapReversals } from '../../services/history.ts';
import { showScreen } from '../../services/navigation.ts';
import { refresh } from '../../services/queries.ts';
import { changeSettings, getSettings } from '../../services/settings.ts';
import { refusedSegments, saves, staleSegments } from './saving.ts';
import { getActiveSegment, useTranslate } from './store.ts';

export async function load(documentId: number): Promise<void> {
  const shownAtFirst = new Map(useTranslate.getState().segments.map(({ id, target }) => [id, target]));
  const unsaved = new Set([...saves.waiting().map(({ segmentId }) => segmentId), ...refusedSegments.keys()]);
  const { document, segments, stamp } = await api.documents.open({ documentId });
  const before = useTranslate.getState();
  const isReload = before.document?.id === documentId;
  const wanted = isReload ? getActiveSegment()?.id : document.activeSegmentId;
  const index = segments.findIndex(({ id }) => id === wanted);
  // What is unsaved, or was typed while it loaded, is newer than what was read.
  for (const { id, target, origin } of before.segments) {
    if (!unsaved.has(id) && shownAtFirst.get(id) === target) continue;
    const read = segments.find((segment) => segment.id === id);
    if (read && read.target !== target) Object.assign(read, { target, origin, confirmed: false });
  }
  staleSegments.clear();
  if (!isReload) refusedSegments.clear();
  const activeIndex =
    index >= 0 ? index : isReload ? Math.max(0, Math.min(before.activeIndex, segments.length) - 1) : 0;
  useTranslate.setState({ document, segments, stamp, activeIndex, sourceSelection: undefined });
}

export async function openDocument(documentId: number): Promise<void> {
  await saves.flush();
  await api.editing.fillLabels({ documentId });
  await load(documentId);
  showScreen('translate');
  await changeSettings({ openDocumentId: documentId });
}

export async function closeDocument(): Promise<void> {
  await saves.flush();
  const { document } = useTranslate.getState();
  if (document)
    await api.documents.update({ documentId: document.id, activeSegmentId: getActiveSegment()?.id });
  await changeSettings({ openDocumentId: null });
  useTranslate.setState({ document: undefined, segments: [], activeIndex: 0 });
  await refresh();
}

export async function reopenLastDocument(): Promise<void> {
  const { openDocumentId } = getSettings();
  if (openDocumentId !== null) await load(openDocumentId);
}

/** Runs a call that may change the open document: drafts are saved first, and the segments are read again after. */
export async function changeDocument<T>(call: () => Promise<T>): Promise<T> {
  await saves.flush();
  const result = await call();
  const { document } = useTranslate.getState();
  if (document) await load(document.id);
  return result;
}

/** As `changeDocument`, for a step that can be undone. */
export async function changeDocumentUndoably(call: () => Promise<Action>): Promise<void> {
  void announce(await changeDocument(call));
}

wrapReversals(changeDocument);

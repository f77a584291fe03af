import { whyNotConfirmable } from '../../../shared/confirmable.ts';
import { isRevised } from '../../../shared/documents.ts';
import type { Quote } from '../../../shared/revision.ts';
import { type Span, textAt } from '../../../shared/text.ts';
import { api } from '../../services/api.ts';
import type { Command } from '../../services/commands.ts';
import { say, t } from '../../services/i18n.ts';
import { keyed } from '../../services/keyed-commands.ts';
import { notify } from '../../services/notices.ts';
import { segmentEditor } from '../editor/segment-editor.ts';
import { changeDocumentUndoably } from '../state/document.ts';
import { saves, saveSegment, staleSegments } from '../state/saving.ts';
import { activate, changeSegment, getActiveSegment, useTranslate } from '../state/store.ts';
import { showList, useRevision } from './state.ts';
import { pickTable } from './take-back.ts';

/** On the selected words, if there are any. */
export function startComment(): void {
  const segment = getActiveSegment()!;
  function quoteOf(side: Quote['side'], span?: Span): Quote | undefined {
    const text = span ? textAt(segment[side], span).trim() : '';
    return text ? { side, text, start: segment[side].indexOf(text, span!.start) } : undefined;
  }
  const quote =
    quoteOf('target', segmentEditor().selection) ??
    quoteOf('source', useTranslate.getState().sourceSelection);
  useRevision.setState({ writing: { segmentId: segment.id, quote: quote ?? null } });
  showList('comments');
}

async function reviseAndGoOn(): Promise<void> {
  const { segments, activeIndex, hidden } = useTranslate.getState();
  const segment = segments[activeIndex];
  const obstacle = !segment.locked && whyNotConfirmable(segment.target);
  if (obstacle) return notify(say(obstacle));
  if (!segment.locked && !segment.confirmed) saveSegment(segment, { confirm: true });
  activate(
    segments.findIndex(
      (each, i) => i > activeIndex && !each.locked && !isRevised(each) && !hidden?.has(each.id),
    ),
  );
  await saves.flush();
  if (segment.locked || staleSegments.has(segment.id)) return;
  await api.revision.markRevised({ segmentIds: [segment.id], revised: true });
  changeSegment(segment.id, ({ target }) => ({ revised: target === segment.target }));
}

const mark = (segments: readonly { id: number }[], revised: boolean) =>
  changeDocumentUndoably(() =>
    api.revision.markRevised({ segmentIds: segments.map(({ id }) => id), revised }),
  );

const open = (dialog: 'source' | 'reading') => useRevision.setState({ dialog });

/** For the menu of the Revision panel. */
export const revisionCommands = (): Command[] => [
  keyed('markRevised', reviseAndGoOn),
  { title: t('Mark as not revised'), run: () => mark([getActiveSegment()!], false) },
  {
    title: t('Mark all confirmed segments as revised'),
    run: () => mark(useTranslate.getState().segments, true),
  },
  keyed('addComment', startComment),
  keyed('versions', () => showList('versions')),
];

/** For the Tools menu. */
export const revisionTools = (): Command[] => [
  keyed('readEnglish', () => open('reading')),
  keyed('correctSource', () => open('source')),
  { title: t('Bring back a bilingual table'), run: pickTable },
];

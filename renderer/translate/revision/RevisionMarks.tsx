import { MessageSquare, SpellCheck } from 'lucide-react';
import type { Segment } from '../../../shared/documents.ts';
import { t } from '../../services/i18n.ts';
import { findQuote } from '../../../shared/revision.ts';
import type { Mark } from '../../ui/MarkedText.tsx';
import { showList, useComments, useRevision } from './state.ts';
import { activate } from '../state/store.ts';

export function RevisionMarks({
  segment: { comments, originalSource },
  index,
}: {
  segment: Segment;
  index: number;
}) {
  const mark = (Icon: typeof MessageSquare, label: string, open: () => void) => (
    <button
      className="revision-mark"
      tabIndex={-1}
      title={label}
      aria-label={label}
      onClick={() => {
        activate(index);
        open();
      }}
    >
      <Icon aria-hidden />
    </button>
  );
  return (
    <>
      {comments &&
        mark(
          MessageSquare,
          t('{count, plural, one {# comment} other {# comments}}', { count: comments }),
          () => showList('comments'),
        )}
      {originalSource !== undefined &&
        mark(SpellCheck, t('Corrected from: {source}', { source: originalSource }), () =>
          useRevision.setState({ dialog: 'source' }),
        )}
    </>
  );
}

/** The words on one side of a segment that its open comments are about. */
export function useCommentMarks(segment: Segment, side: 'source' | 'target'): Mark[] {
  const { data: comments = [] } = useComments(!!segment.comments);
  return comments.flatMap(({ segmentId, resolved, quote, text }) => {
    const span =
      segmentId === segment.id && !resolved && quote?.side === side && findQuote(segment[side], quote);
    return span ? { ...span, className: 'commented', title: text } : [];
  });
}

import { SquareCheck } from 'lucide-react';
import { memo, type MouseEvent, useEffect, useMemo, useRef } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import { say, t } from '../../services/i18n.ts';
import { type Mark, MarkedText } from '../../ui/MarkedText.tsx';
import { useLinkMarks } from '../../ui/useLinkMarks.ts';
import { SeverityIcon } from '../checks/FindingList.tsx';
import { segmentEditor } from '../editor/segment-editor.ts';
import { TargetEditor } from '../editor/TargetEditor.tsx';
import { useUnsureMarks } from '../scans/scan.ts';
import { RevisionMarks, useCommentMarks } from '../revision/RevisionMarks.tsx';
import { useTermLinks, useTerms } from '../state/assistance.ts';
import { useFindingsOf } from '../state/findings.ts';
import { selectUpTo, toggleSelected, useSelection } from '../state/selection.ts';
import { activate, useDocument, useTranslate } from '../state/store.ts';
import { usePlace } from '../state/use-place.ts';
import { useGuessMarks } from './guess-marks.ts';
import { showWork } from './keep-in-view.ts';
import { OriginNote } from './OriginNote.tsx';
import { findingMarks, placeMarks, termMarks, useSearchMarks, withLastingColours } from './row-marks.ts';
import { SegmentStatus } from './SegmentStatus.tsx';
import { selectionWithin } from './source-selection.ts';

interface SegmentRowProps {
  segment: Segment;
  index: number;
  active: boolean;
  selected: boolean;
  /** Whether the page's own selection has moved on, so that the one in the source must be drawn. */
  editing: boolean;
}

export const SegmentRow = memo(function SegmentRow({
  segment,
  index,
  active,
  selected,
  editing,
}: SegmentRowProps) {
  const { displayLang } = useDocument();
  const selection = useTranslate(({ sourceSelection }) => (active && editing ? sourceSelection : undefined));
  const terms = useTerms(segment, !active);
  const { links, current } = useTermLinks(segment, !active);
  const plainLinks = useLinkMarks(segment.source, links);
  const linkMarks = useMemo(() => withLastingColours(segment, plainLinks), [segment, plainLinks]);
  const place = usePlace(segment, active, terms, links);
  const sourceCell = useRef<HTMLDivElement>(null);
  const placeAt = place && (place.next ?? place.clause).start;
  useEffect(() => {
    // Words that are being read with the mouse stay where they are.
    const cell = sourceCell.current!;
    if (placeAt !== undefined && !useTranslate.getState().sourceSelection)
      showWork(cell.closest('.segment-grid')!);
  }, [placeAt]);
  const findings = useFindingsOf(segment, active);

  const sourceMarks: Mark[] = [
    ...findingMarks(segment, findings, 'source'),
    ...useUnsureMarks(segment),
    ...termMarks(terms),
    ...placeMarks(segment, place),
    ...linkMarks.source,
    ...useCommentMarks(segment, 'source'),
    ...useSearchMarks(segment, index, 'source'),
    ...(selection
      ? [{ ...selection, className: selection.start === selection.end ? 'source-caret' : 'source-selected' }]
      : []),
  ];
  const targetMarks = [
    ...findingMarks(segment, findings, 'target'),
    ...(current ? linkMarks.target : []),
    ...useCommentMarks(segment, 'target'),
    ...useGuessMarks(segment, active),
    ...useSearchMarks(segment, index, 'target'),
  ];

  function pickSource({ currentTarget }: MouseEvent) {
    const sourceSelection = selectionWithin(currentTarget);
    activate(index);
    useTranslate.setState({ sourceSelection });
  }

  function pickRow({ shiftKey, ctrlKey, metaKey }: MouseEvent) {
    const isAdding = ctrlKey || metaKey;
    if (shiftKey) selectUpTo(index);
    else if (isAdding || active || useSelection.getState().ids.size > 0) toggleSelected(segment.id);
    if (!shiftKey && !isAdding) activate(index);
    segmentEditor().editor.focus();
  }

  function editEnglish({ currentTarget }: MouseEvent) {
    if (active && segmentEditor().editor.hasTextFocus()) return;
    const clicked = active ? undefined : selectionWithin(currentTarget);
    activate(index);
    if (clicked) segmentEditor().select(clicked);
    else segmentEditor().editor.focus();
  }

  return (
    <>
      <div
        role="rowheader"
        className="segment-number"
        title={t('Ctrl+click or Shift+click selects segments')}
        onClick={pickRow}
      >
        {index + 1}
        {selected && <SquareCheck role="img" aria-label={t('Selected')} />}
      </div>
      <div ref={sourceCell} role="cell" className="source prose" lang={displayLang} onMouseUp={pickSource}>
        <MarkedText text={segment.source} marks={sourceMarks} />
      </div>
      <div role="cell" className="target prose" lang="en" onMouseUp={editEnglish}>
        {active ? (
          <TargetEditor marks={targetMarks} marksAreCurrent={current} />
        ) : (
          <MarkedText text={segment.target} marks={targetMarks} />
        )}
      </div>
      <div role="cell" className="segment-status">
        <SegmentStatus segment={segment} />
        <RevisionMarks segment={segment} index={index} />
        {findings.length > 0 && (
          <span title={findings.map(({ message }) => say(message)).join('\n')} className="row">
            <SeverityIcon
              severity={findings.some(({ severity }) => severity === 'error') ? 'error' : 'warning'}
            />
          </span>
        )}
      </div>
      {active && segment.origin && !segment.confirmed && <OriginNote origin={segment.origin} />}
    </>
  );
});

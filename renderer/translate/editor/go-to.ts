import { type Span, textAt } from '../../../shared/text.ts';
import { activate, useTranslate } from '../state/store.ts';
import { segmentEditor } from './segment-editor.ts';

/** Makes a segment the active one, and selects the given words on each side. */
export function goToSegment(segmentId: number, places: { source?: Span; target?: Span } = {}): void {
  activate(useTranslate.getState().segments.findIndex(({ id }) => id === segmentId));
  useTranslate.setState({ sourceSelection: places.source });
  if (places.target) segmentEditor().select(places.target);
  else segmentEditor().editor.focus();
}

/** The words selected in the active source and in its English. */
export function selectedWords(): { source: string; target: string } {
  const { segments, activeIndex, sourceSelection } = useTranslate.getState();
  const { text, selection } = segmentEditor();
  return {
    source: sourceSelection ? textAt(segments[activeIndex].source, sourceSelection).trim() : '',
    target: textAt(text, selection).trim(),
  };
}

import { create } from 'zustand';
import type { DocumentSummary, Segment } from '../../../shared/documents.ts';
import type { Span } from '../../../shared/text.ts';

export interface TranslateState {
  document?: DocumentSummary;
  segments: Segment[];
  /** How far the changes of other tabs have been taken in. */
  stamp: number;
  activeIndex: number;
  /** What was selected or clicked in the active source. It is kept when the focus goes to the English. */
  sourceSelection?: Span;
  /** The ids of the segments that the filter has taken out. */
  hidden?: ReadonlySet<number>;
}

export const useTranslate = create<TranslateState>(() => ({ segments: [], stamp: 0, activeIndex: 0 }));

const activeSegmentOf = ({ segments, activeIndex }: TranslateState) => segments.at(activeIndex);
export const getActiveSegment = () => activeSegmentOf(useTranslate.getState());

/** For the parts of the screen that are shown only while a document is open. */
export const useDocument = () => useTranslate(({ document }) => document!);
export const useActiveSegment = () => useTranslate(activeSegmentOf)!;

export function changeSegment(id: number, change: (segment: Segment) => Partial<Segment>): void {
  useTranslate.setState(({ segments }) => ({
    segments: segments.map((segment) => (segment.id === id ? { ...segment, ...change(segment) } : segment)),
  }));
}

export function activate(index: number): void {
  const { segments, activeIndex } = useTranslate.getState();
  if (index !== activeIndex && segments[index])
    useTranslate.setState({ activeIndex: index, sourceSelection: undefined });
}

/** The active row is shown whatever the filter says, so that a finding or a number can lead to it. */
export const isShown = (
  { segments, activeIndex, hidden }: Pick<TranslateState, 'segments' | 'activeIndex' | 'hidden'>,
  index: number,
) => index === activeIndex || !hidden?.has(segments[index].id);

export function moveBy(step: 1 | -1): void {
  const state = useTranslate.getState();
  let index = state.activeIndex + step;
  while (state.segments[index] && !isShown(state, index)) index += step;
  activate(index);
}

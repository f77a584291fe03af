import { create } from 'zustand';
import { textAt } from '../../../shared/text.ts';
import { api } from '../../app/api.ts';
import { announce } from '../../app/history.ts';
import { segmentEditor } from '../editor/segment-editor.ts';
import { getActiveSegment, useTranslate } from '../state/store.ts';

export interface Pair {
  source: string;
  target: string;
}

export async function decide(pair: Pair, status: 'approved' | 'rejected', corrects?: Pair): Promise<void> {
  const { lang } = useTranslate.getState().document!;
  await announce(await api.review.decide({ lang, ...pair, status, corrects }));
}

/** The pair that the Add term dialog starts from, while it is open. */
export const useNewTerm = create<{ pair?: Pair }>(() => ({}));

export function addTermFromSelection(): void {
  const { sourceSelection } = useTranslate.getState();
  const editor = segmentEditor();
  const source = sourceSelection ? textAt(getActiveSegment()!.source, sourceSelection) : '';
  useNewTerm.setState({
    pair: { source: source.trim(), target: textAt(editor.text, editor.selection).trim() },
  });
}

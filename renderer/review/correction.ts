import type { Side } from '../../shared/memory.ts';
import type { Candidate } from '../../shared/review.ts';
import type { Span } from '../../shared/text.ts';
import { queries, queryClient } from '../services/queries.ts';
import { moveBoundary, termText } from './boundaries.ts';
import { inOrder } from './in-order.ts';
import { changeDraft, type Draft, useQueueState } from './queue-state.ts';
import { detailQuery, loadRow } from './useQueueRows.ts';

const whole = (text: string) => ({ start: 0, end: text.length });

/** The pair as the reviewer is correcting it. */
export function correctionOf(pair: Pick<Candidate, Side>, { changes, rejectsOriginal }: Draft) {
  const terms = { source: changes.source?.text ?? pair.source, target: changes.target?.text ?? pair.target };
  const changedSides = Number(terms.source !== pair.source) + Number(terms.target !== pair.target);
  return {
    terms,
    isChanged: changedSides > 0,
    isComplete: Boolean(terms.source.trim() && terms.target.trim()),
    // With both sides changed it is another term, and the original may be right too.
    rejectsOriginal: rejectsOriginal ?? changedSides === 1,
  };
}

export function typeTerm(side: Side, text: string): void {
  const { changes } = useQueueState.getState().draft;
  changeDraft({ changes: { ...changes, [side]: { ...changes[side], text } } });
}

/** Moves one end of the active pair within its first sentence. */
export const moveEnd = (side: Side, edge: keyof Span, step: -1 | 1) =>
  inOrder(async (still) => {
    const pair = still(await loadRow(useQueueState.getState().active));
    if (!pair) return;
    const { evidence } = still(await queryClient.ensureQueryData(detailQuery(pair.id)));
    const sentence = evidence.at(0) ?? {
      ...pair,
      sourceSpan: whole(pair.source),
      targetSpan: whole(pair.target),
    };
    const input = { lang: pair.lang, source: sentence.source, target: sentence.target };
    const words = still(await queryClient.ensureQueryData(queries.review.words.queryOptions({ input })));
    const { changes } = useQueueState.getState().draft;
    const mined = sentence[`${side}Span`];
    const span = moveBoundary(words[side], changes[side]?.span ?? mined, edge, step);
    const isBack = span.start === mined.start && span.end === mined.end;
    const moved = isBack ? undefined : { text: termText(sentence[side], span, words.signs[side]), span };
    changeDraft({ changes: { ...changes, [side]: moved } });
  });

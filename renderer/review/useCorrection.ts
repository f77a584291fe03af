import { useState } from 'react';
import { stripTags } from '../../shared/markup.ts';
import type { Side } from '../../shared/memory.ts';
import type { Evidence } from '../../shared/mining.ts';
import type { Candidate } from '../../shared/review.ts';
import { type Span, textAt } from '../../shared/text.ts';
import { queries, queryClient } from '../services/queries.ts';
import { moveBoundary } from './boundaries.ts';

const whole = (text: string) => ({ start: 0, end: text.length });

/** The pair as the reviewer is correcting it, by typing or by moving its ends within its first sentence. */
export function useCorrection(pair: Candidate, evidence: Evidence | undefined) {
  const sentence = evidence ?? { ...pair, sourceSpan: whole(pair.source), targetSpan: whole(pair.target) };
  const [changes, setChanges] = useState<Partial<Record<Side, { text: string; span?: Span }>>>({});
  const [rejectsOriginal, setRejectsOriginal] = useState<boolean>();
  const terms = { source: changes.source?.text ?? pair.source, target: changes.target?.text ?? pair.target };
  const changedSides = Number(terms.source !== pair.source) + Number(terms.target !== pair.target);

  async function move(side: Side, edge: keyof Span, step: -1 | 1): Promise<void> {
    const input = { lang: pair.lang, source: sentence.source, target: sentence.target };
    const words = await queryClient.ensureQueryData(queries.review.words.queryOptions({ input }));
    setChanges((earlier) => {
      const mined = sentence[`${side}Span`];
      const span = moveBoundary(words[side], earlier[side]?.span ?? mined, edge, step);
      const isBack = span.start === mined.start && span.end === mined.end;
      return {
        ...earlier,
        [side]: isBack ? undefined : { text: stripTags(textAt(sentence[side], span)), span },
      };
    });
  }

  return {
    terms,
    spans: {
      sourceSpan: changes.source?.span ?? sentence.sourceSpan,
      targetSpan: changes.target?.span ?? sentence.targetSpan,
    },
    isChanged: changedSides > 0,
    // With both sides changed it is another term, and the original may be right too.
    rejectsOriginal: rejectsOriginal ?? changedSides === 1,
    setRejectsOriginal,
    move,
    type: (side: Side, text: string) =>
      setChanges((earlier) => ({ ...earlier, [side]: { ...earlier[side], text } })),
    discard: () => setChanges({}),
  };
}

export type Correction = ReturnType<typeof useCorrection>;

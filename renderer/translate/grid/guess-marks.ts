import { useQuery } from '@tanstack/react-query';
import type { Segment } from '../../../shared/documents.ts';
import { textAt } from '../../../shared/text.ts';
import { t } from '../../services/i18n.ts';
import type { Mark } from '../../ui/MarkedText.tsx';
import { matchQuery } from '../state/assistance.ts';
import { useTranslate } from '../state/store.ts';

/** The guessed words of the offer that the active segment began as, wherever they still stand. */
export function useGuessMarks({ target, origin, confirmed }: Segment, active: boolean): Mark[] {
  const enabled = active && origin !== null && !confirmed;
  // A row that is not active must not be drawn again whenever the state changes.
  const state = useTranslate((current) => (enabled ? current : undefined)) ?? useTranslate.getState();
  const { data } = useQuery({ ...matchQuery(state), enabled, notifyOnChangeProps: enabled ? ['data'] : [] });
  const match = enabled ? data?.find((each) => each.target === origin.text) : undefined;
  const guesses = new Set(match?.guesses?.map((span) => textAt(match.target, span)));
  return [...guesses].flatMap((words) => {
    const marks: Mark[] = [];
    for (let start = target.indexOf(words); start >= 0; start = target.indexOf(words, start + words.length))
      marks.push({ start, end: start + words.length, className: 'guessed', title: t('A guess') });
    return marks;
  });
}

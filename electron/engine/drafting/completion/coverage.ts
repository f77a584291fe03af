import type { Forecast } from './forecast.ts';
import type { Plan } from './plan.ts';
import type { Script } from './setting.ts';

/** Whether the English, with the words after the caret, already says all that the source does. */
export type CoverageTest = (forecast: Forecast, following: readonly string[]) => boolean;

/** The shares of the source, or of a draft, that may seem untranslated in a finished text. Set by judgement. */
const LEFT_OVER = { afterClosingMark: 0.45, draftAfterClosingMark: 0.3, anywhere: 0.06 };
/** English words for each word of the source: in a short translation, and in more than any translation. */
const LENGTH = { finished: 1, excessive: 3 };

export function coverageTest({ items }: Plan, scripts: readonly Script[], start: Forecast): CoverageTest {
  const whole = start.progress.remaining;
  const end = items.at(-1);
  const sourceMark = end?.kind === 'mark' ? end.copies[0] : undefined;
  const closes = (word?: string) => word === '.' || (word !== undefined && word === sourceMark);

  return ({ progress, cursors: { own, outside } }, following) => {
    const words = [...progress.words, ...following];
    if (words.length === 0) return false;
    if (words.length > LENGTH.excessive * whole + 10) return true;
    const left = progress.remaining / whole;
    // A match knows best: it may have more sentences than the source.
    const goesOn = ({ words: script }: Script) =>
      script.length > words.length && words.every((word, i) => word === script[i]);
    if (scripts.some(goesOn)) return false;
    const draftLeft = Math.min(own?.left ?? 1, outside?.left ?? 1);
    // In the middle of a text, a closing mark further on does not show that nothing is missing here.
    if (following.length > 0 || !closes(words.at(-1)))
      return (following.length > 0 || !sourceMark) && Math.min(left, outside?.left ?? 1) < LEFT_OVER.anywhere;
    // A comma also stands inside the English of a clause.
    const share = words.at(-1) === ',' ? 1 / 3 : 1;
    return (
      left < share * LEFT_OVER.afterClosingMark ||
      draftLeft < share * LEFT_OVER.draftAfterClosingMark ||
      (share === 1 && words.length > LENGTH.finished * whole + 1)
    );
  };
}

import type { Forecast } from './forecast.ts';
import type { Plan } from './plan.ts';
import type { Script } from './setting.ts';

/**
 * Whether the English, with the words after the caret, already says all that the source does. Where that is unsure,
 * a space after the closing mark shows that the translator `goesOn`.
 */
export type CoverageTest = (forecast: Forecast, following: readonly string[], goesOn: boolean) => boolean;

/** The shares of the source, or of a draft, that may seem untranslated in a finished text. Set by judgement. */
const LEFT_OVER = { afterClosingMark: 0.45, draftAfterClosingMark: 0.3, anywhere: 0.06 };
/** English words for each word of the source: in the tersest translation, a short one, a usual one, and more than any translation. */
const LENGTH = { terse: 0.5, finished: 1, usual: 1.4, excessive: 3 };

const timesIn = (words: readonly string[], mark: string) => words.filter((word) => word === mark).length;

export function coverageTest({ items }: Plan, scripts: readonly Script[], start: Forecast): CoverageTest {
  const whole = start.progress.remaining;
  const end = items.at(-1);
  const sourceMarks = end?.kind === 'mark' ? end.copies : [];
  const closes = (word: string, goesOn: boolean) =>
    word === '.' || (goesOn ? word === sourceMarks[0] : sourceMarks.includes(word));
  const inSource = items.map(({ kind, copies }) => (kind === 'mark' ? copies[0] : ''));
  const inDraft = start.cursors.outside?.words.map(({ word }) => word) ?? [];
  /** A free translation leaves much of the source unexplained, but it has ended as many sentences. */
  const hasClosedAll = (words: readonly string[], mark: string) =>
    words.length > LENGTH.terse * whole &&
    timesIn(words, mark) >= Math.max(timesIn(inSource, mark), timesIn(inDraft, mark));

  return ({ progress, cursors: { own, outside } }, following, goesOn) => {
    const words = [...progress.words, ...following];
    if (words.length === 0) return false;
    if (words.length > LENGTH.excessive * whole + 10) return true;
    const left = progress.remaining / whole;
    // A match knows best: it may have more sentences than the source.
    const isLonger = ({ words: script }: Script) =>
      script.length > words.length && words.every((word, i) => word === script[i]);
    if (scripts.some(isLonger)) return false;
    const draftLeft = Math.min(own?.left ?? 1, outside?.left ?? 1);
    // In the middle of a text, a closing mark further on does not show that nothing is missing here.
    if (following.length > 0 || !closes(words.at(-1)!, goesOn))
      return (
        (following.length > 0 || sourceMarks.length === 0) &&
        Math.min(left, outside?.left ?? 1) < LEFT_OVER.anywhere
      );
    // A comma also stands inside the English of a clause.
    const mark = words.at(-1)!;
    const share = mark !== ',' ? 1 : !goesOn && words.length > LENGTH.usual * whole ? 2 / 3 : 1 / 3;
    return (
      left < share * LEFT_OVER.afterClosingMark ||
      draftLeft < share * LEFT_OVER.draftAfterClosingMark ||
      (mark !== ',' && (words.length > LENGTH.finished * whole + 1 || (!goesOn && hasClosedAll(words, mark))))
    );
  };
}

import type { Mark } from '../ui/MarkedText.tsx';

/** The text around its first mark, `reach` characters to each side and on to the end of an English word. */
export function excerpt(
  text: string,
  marks: readonly Mark[],
  reach: number,
): { text: string; marks: readonly Mark[] } {
  if (marks.length === 0) return { text, marks };
  const first = marks.reduce((a, b) => (b.start < a.start ? b : a));
  let [start, end] = [Math.max(0, first.start - reach), Math.min(text.length, first.end + reach)];
  const inWord = (at: number) => /^\w\w|^[\ud800-\udbff]/.test(text.slice(at - 1, at + 1));
  while (start > 0 && inWord(start)) start--;
  while (end < text.length && inWord(end)) end++;
  const opening = start > 0 ? '…' : '';
  const shift = opening.length - start;
  return {
    text: opening + text.slice(start, end) + (end < text.length ? '…' : ''),
    marks: marks
      .filter((mark) => mark.end <= end)
      .map((mark) => ({ ...mark, start: mark.start + shift, end: mark.end + shift })),
  };
}

import { findQuantities } from '../../engine/notation/quantities.ts';
import { createFolder } from '../../engine/text/fold.ts';
import { PAGE_NUMBER, squeezed } from './furniture.ts';

// What a page adds to the text that is copied from it, told without knowing where it stood.

const PUBLICATION =
  /(?:CN|JP|US|EP|WO|TW|KR|PCT\/[A-Z]{2}|特開|特表|特許)[-\d,/第]{7,}?(?=\D|$|(?:19|20)\d\d\.\d)(?:[A-CUY]\d?|號|号)?/g;
const DATE = /(?:19|20)\d\d\.\d\d?\.\d\d?|[A-Z][a-z]{2,8}\.?\d\d?,\d{4}/;
const SHEET = /\d+\/\d+[页頁]|^\(\d+\)|Sheet\d+of\d+/;
const US_HEAD = /^US.*[A-Z][a-z]{2}\.?\d\d?,\d{4}/;
const PART = /权利要求书|说明书(?:附图)?/;
const BARE_NUMBER = /^\d{1,3}$/;
const LONGEST_HEAD = 90;
const REPEATED = 3;
const FOLDER = createFolder();
const LAST_MARGIN_NUMBER = 75;

/** A line of nothing but a publication's number, its date, the page and the part. */
function headOf(line: string) {
  const words = line.normalize('NFKC').replace(/(?<=[A-CUY]\d?) (?=\d)/, '|');
  const text = squeezed(words);
  const [publication] = text.match(PUBLICATION) ?? [];
  const rest = [PUBLICATION, DATE, SHEET, PART].reduce((left, part) => left.replace(part, ''), text);
  if (line.length > LONGEST_HEAD || !/^\|?\d{0,3}$/.test(rest) || rest === text) return undefined;
  // A cited publication has its date too, so a date alone proves nothing.
  const isSure =
    /[页頁]|Sheet/.test(text) ||
    (!!publication && (SHEET.test(text) || PART.test(text) || US_HEAD.test(text)));
  return publication || isSure || PART.test(text) ? { publication, isSure } : undefined;
}

/** Numbers that count every fifth or tenth line, at the start or the end of those lines. */
export function withoutMarginNumbers(lines: readonly string[]): { lines: string[]; count: number } {
  const bare = [...lines];
  const filled = lines.flatMap((line, i) => (line.trim() ? [i] : []));
  let count = 0;
  for (const place of [/^\s*(5|[1-7][05])(?:\s+|$)/, /\s+(5|[1-7][05])\s*$/]) {
    const numbers = filled.map((i) => Number(place.exec(lines[i])?.[1]));
    // Blank lines may or may not have been counted.
    const neighbour = (at: number, step: number) =>
      [0, 1, 2]
        .map((slack) => at + step - Math.sign(step) * slack)
        .find((other) => numbers[other] === numbers[at] + step);
    const chains = numbers.flatMap((number, at) =>
      (number ? [5, 10] : []).flatMap((step) => {
        const next = neighbour(at, step);
        const isLong = next !== undefined && (neighbour(next, step) ?? neighbour(at, -step)) !== undefined;
        return next !== undefined && (isLong || next === at + step) ? [at, next] : [];
      }),
    );
    for (const at of new Set(chains)) {
      bare[filled[at]] = bare[filled[at]].replace(place, '');
      count++;
    }
  }
  return { lines: bare, count };
}

/** A number alone on its line may be a script of what stands before it, or the amount of the unit that follows. */
function mayBeValue(before: string, number: number, after: string): boolean {
  const [last, next] = [before.normalize('NFKC'), `${number}${after}`];
  if (/(?<![\d.])10$|(?<![A-Za-z])(?:[A-Z][a-z]?)+$/.test(last))
    return number % 5 !== 0 || number > LAST_MARGIN_NUMBER;
  return !/\d$/.test(last) && findQuantities(next, FOLDER.fold(next)).at(0)?.whole.start === 0;
}

/**
 * The indexes of running heads, page numbers, and margin numbers on lines of their own. A bare number may be a table's
 * cell, so it needs more evidence. `breaksOff` says whether a line stops in mid-sentence at the margin.
 */
export function findFurniture(lines: readonly string[], breaksOff: (line: string) => boolean): Set<number> {
  const filled = lines.flatMap((line, index) =>
    line.trim() ? [{ index, line, text: squeezed(line), head: headOf(line.trim()) }] : [],
  );
  const byPublication = Map.groupBy(filled, ({ head }) => head?.publication);
  const byText = Map.groupBy(filled, ({ text }) => text);
  const isSure = ({ head, text }: (typeof filled)[number]) =>
    head?.isSure ||
    (head?.publication && byPublication.get(head.publication)!.length > 1) ||
    (head && PART.test(text) && byText.get(text)!.length >= REPEATED) ||
    (PAGE_NUMBER.test(text) && /^[-–—].*[-–—]$|[頁页]|page/i.test(text));

  const furniture = new Set<number>();
  for (let start = 0, end = 0; start < filled.length; start = ++end) {
    while (filled[end] && (filled[end].head || BARE_NUMBER.test(filled[end].text) || isSure(filled[end])))
      end++;
    const run = filled.slice(start, end);
    const step = Number(run[0]?.text);
    const isMargin =
      run.length >= 3 &&
      [5, 10].includes(step) &&
      run.every(({ text }, i) => Number(text) === step * (i + 1));
    const interrupts = start > 0 && breaksOff(filled[start - 1].line);
    const isLone = run.length === 1 && BARE_NUMBER.test(run[0].text);
    const isCount =
      interrupts &&
      (isMargin || (isLone && !mayBeValue(filled[start - 1].line, step, filled[end]?.line ?? '')));
    const numbers = run.filter(({ text }) => BARE_NUMBER.test(text));
    const countsLines = ({ text }: (typeof run)[number]) => Number(text) % 5 === 0;
    const isPageEnd = run.some(isSure);
    const areCells = numbers.filter((number) => !countsLines(number)).length > 2;
    for (const each of run)
      if (
        isCount ||
        (isMargin && run.length === 5 && step === 10) ||
        (isPageEnd && !(areCells && numbers.includes(each)))
      )
        furniture.add(each.index);
  }
  return furniture;
}

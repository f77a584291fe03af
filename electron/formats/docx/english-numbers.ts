import { CLAIM_HEADING } from '../../engine/languages/labels.ts';
import type { Edit, PlacedXml } from '../documents/placed-xml.ts';
import { descendantsOf } from '../xml/element.ts';
import { formatCount, isEastAsianFormat } from './number-formats.ts';
import { type AutomaticNumber, writeNumber } from './numbering.ts';
import { childAt, valueAt } from './styles.ts';

// An automatic number is shown at the start of its paragraph, and so is typed there too. Word then prints it.

/** How a level is numbered in English. */
export interface NumberForm {
  pattern: string;
  format: string;
}

const MARKS: Record<string, string> = { '【': '[', '〔': '[', '】': ']', '〕': ']', '、': '.', '。': '.' };
/** What English may have for a counter in Chinese numerals or kana. */
const LATIN_FORMATS = ['upperRoman', 'upperLetter', 'lowerLetter'];

const inEnglish = (format: string) => (isEastAsianFormat(format) ? 'decimal' : format);

/** 【%1】 becomes [%1], and 一、 becomes 1. */
export function usualForm(number: AutomaticNumber): NumberForm {
  const pattern = CLAIM_HEADING.test(writeNumber(number))
    ? number.pattern.replace(/\p{L}+\s*/u, 'Claim ')
    : number.pattern;
  return {
    pattern: pattern.normalize('NFKC').replace(/[【〔】〕、。]/g, (mark) => MARKS[mark]),
    format: inEnglish(number.counters[number.depth].format),
  };
}

export const englishNumber = (number: AutomaticNumber) =>
  writeNumber({
    pattern: usualForm(number).pattern,
    counters: number.counters.map(({ format, count }) => ({ format: inEnglish(format), count })),
  });

/** The number in a form of the translator's own: "1." for 【請求項１】, or "Example 1" for 实施例1. */
function typedForm(number: AutomaticNumber, english: string) {
  const { pattern, depth, counters } = number;
  if (pattern.match(/%\d/g)?.length !== 1) return undefined;
  const { format: own, count } = counters[depth];
  const zeros = /0*(?=%)/.exec(pattern.normalize('NFKC'))![0];
  const hasWords = /\p{L}/u.test(pattern);
  const ways = [
    [zeros, inEnglish(own)],
    ...['decimal', ...(isEastAsianFormat(own) ? LATIN_FORMATS : [])].map((format) => ['', format]),
  ];
  const [, before, counter, after = ''] =
    (hasWords
      ? /^([[(]?(?:[A-Z][A-Za-z]+\.? ){1,3})(\d+|[IVX]+\b)([\]).:]*)(?![\w.,])/.exec(english)
      : null) ??
    /^([[(]?)(\d+|[A-Za-z]+)([\]).:]+)(?![\d.,]|[a-z]\.)/.exec(english) ??
    [];
  const way = ways.find(([padding, format]) => padding + formatCount(format, count) === counter);
  return (
    way && {
      typed: before + counter + after,
      form: { pattern: `${before}${way[0]}%${depth + 1}${after}`, format: way[1] },
    }
  );
}

/** Parts a paragraph's English from the number that opens it, if one does. */
export function takeNumber(number: AutomaticNumber, english: string): { rest: string; form?: NumberForm } {
  const opens = (label: string) =>
    english.startsWith(label) &&
    !(/[\w.]$/.test(label) && /^(?:\.?\d|[a-z])/.test(english.slice(label.length)));
  const usual = [englishNumber(number), writeNumber(number)].find(opens);
  const own = typedForm(number, english);
  const { typed = '', form } =
    own && own.typed.length > (usual?.length ?? 0) ? own : { typed: usual, form: undefined };
  return { rest: english.slice(typed.length).trimStart(), form };
}

export function levelEdits(xml: PlacedXml, number: AutomaticNumber, { pattern, format }: NumberForm): Edit[] {
  const { level, counters, depth } = number;
  const value = `${level.name.slice(0, level.name.indexOf(':') + 1)}val`;
  const [text, gap] = [childAt(level, 'lvlText'), childAt(level, 'suff')];
  const formats = format === counters[depth].format ? [] : descendantsOf(level, 'numFmt');
  return [
    ...formats.map((element) => xml.setAttributes(element, { [value]: format })),
    // English needs a space after its number.
    ...(gap && valueAt(gap) === 'nothing' && !pattern.endsWith(' ')
      ? [xml.setAttributes(gap, { [value]: 'space' })]
      : []),
    ...(text && pattern !== number.pattern ? [xml.setAttributes(text, { [value]: pattern })] : []),
  ];
}

import type { FiledEntry, Notation } from '../../../shared/imports.ts';
import type { TermLang, TermRecord } from '../../../shared/lexicon.ts';
import { readEnglishCell } from './english-notation.ts';
import { type CellReading, type Named, tidy } from './notation-readings.ts';
import { readSourceCell } from './source-notation.ts';
import { readUsage, withUsages } from './usage.ts';

export interface TermCell {
  lang: TermLang;
  text: string;
  /** What the file says of the usage of its terms. */
  status?: string;
  /** Its separators part terms, whatever the notation of the other cells. */
  isList?: boolean;
}

const MAX_READINGS = 9;
const LONGEST_NOTATION = 2000;
/** Most cells are one bare term. */
const BARE = /^[\p{L}\d' -]*\p{L}$/u;

const READERS = { zh: readSourceCell, ja: readSourceCell, en: readEnglishCell };

function readCell({ lang, text, isList }: TermCell, notation: Notation): CellReading {
  const isBare =
    notation === 'none' || text.length > LONGEST_NOTATION || (BARE.test(text) && !/^[無无該]/.test(text));
  return isBare
    ? { readings: [[{ text: tidy(text) }]], notes: [] }
    : READERS[lang](text, isList || notation === 'lists');
}

function asTerms(cells: readonly TermCell[], namedByCell: readonly Named[][]): TermRecord[] {
  const terms: Parameters<typeof withUsages>[0][number][] = [];
  for (const [i, { lang, status = '' }] of cells.entries()) {
    for (const { text, abbreviation } of namedByCell[i]) {
      if (terms.some((term) => term.lang === lang && term.text === text)) continue;
      terms.push({ lang, text, ...(abbreviation && { abbreviation }), ...(status && readUsage(status)) });
    }
  }
  return withUsages(terms);
}

/** What every reading has, or else the cell as it was written. */
function certainOf({ readings }: CellReading, cell: TermCell): Named[] {
  if (readings.length === 1) return readings[0];
  const common = readings[0].filter(({ text }) =>
    readings.every((terms) => terms.some((term) => term.text === text)),
  );
  return common.length > 0 ? common : [{ text: tidy(cell.text) }];
}

/** The terms of a glossary row. One that can be read in several ways gets only what is certain, and `readings`. */
export function readNotation(cells: readonly TermCell[], notation: Notation): FiledEntry {
  const read = cells.map((cell) => readCell(cell, notation));
  const terms = asTerms(
    cells,
    read.map((reading, i) => certainOf(reading, cells[i])),
  );
  const isAsWritten = terms.every(({ text }) => cells.some((cell) => cell.text === text));
  const combinations = read.reduce<Named[][][]>(
    (sofar, { readings }) =>
      sofar.flatMap((chosen) => readings.map((one) => [...chosen, one])).slice(0, MAX_READINGS),
    [[]],
  );
  return {
    terms,
    note: [...new Set(read.flatMap(({ notes }) => notes))].join('; ') || undefined,
    raw: isAsWritten && combinations.length === 1 ? undefined : cells.map(({ text }) => text).join(' | '),
    readings: combinations.length > 1 ? combinations.map((chosen) => asTerms(cells, chosen)) : undefined,
  };
}

import type { SourceLang } from '../../../shared/text.ts';
import type { ReadContext } from '../base/read-context.ts';

export type TableReading = Pick<ReadContext, 'encoding' | 'note'>;

/** A row that has text in at least one cell. */
export interface Row {
  cells: string[];
  /** The line of a text file, or the row's number in its sheet. */
  line: number;
  /** Counted from 0, where a file holds several tables. */
  sheet: number;
  sheetName?: string;
  fraction: number;
  /** The columns whose text is that of a merged cell, which began in a row above. */
  continued?: number[];
  /** Where the file shows it, as furigana do. */
  lang?: SourceLang;
}

export const hasText = (cells: readonly string[]) => cells.some((cell) => cell.trim());

/** Fills the empty cells for which `above` gives the text of a merged cell. */
export function withMergedCells(own: readonly string[], above: (column: number) => string | undefined) {
  const cells = own.map((text, column) => text || (above(column) ?? ''));
  return { cells, continued: cells.flatMap((text, column) => (text === own[column] ? [] : column)) };
}

/** For formats in which a merged cell says how far down it reaches. */
export class Merges {
  #reaching: ({ text: string; bottom: number } | undefined)[] = [];

  add(column: number, text: string, bottom: number): void {
    this.#reaching[column] = { text, bottom };
  }

  fill(own: readonly string[], line: number) {
    const padded = Array.from(
      { length: Math.max(own.length, this.#reaching.length) },
      (_, i) => own[i] ?? '',
    );
    return withMergedCells(padded, (column) => {
      const merge = this.#reaching[column];
      return merge && line <= merge.bottom ? merge.text : undefined;
    });
  }
}

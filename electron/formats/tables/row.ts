/** A row that has text in at least one cell. */
export interface Row {
  cells: string[];
  /** The line of a text file, or the row's number in its sheet. */
  line: number;
  /** Counted from 0, where a file holds several tables. */
  sheet: number;
  fraction: number;
}

export const hasText = (cells: readonly string[]) => cells.some((cell) => cell.trim());
